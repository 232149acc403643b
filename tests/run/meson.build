test_sources += files(
  'edited_solver_test.c',
  'files_test.c',
  'journal_test.c',
  'kept_runs_test.c',
  'map_memo_test.c',
  'merging_test.c',
  'overlap_test.c',
  'own_family_test.c',
  'own_options_test.c',
  'own_solver_test.c',
  'posix_system_test.c',
  'results_test.c',
  'rows.c',
  'shard_test.c',
  'suite_test.c',
  'words_test.c',
)

# The linker takes nothing from the archive that it has already, so it leaves out system_linux.c.
posix_program = executable('isobench-posix', '../../bench/cli/main.c', posix_system,
  c_args: strict_warnings, include_directories: root_include, link_with: library,
  dependencies: libraries)
hosts += posix_program
