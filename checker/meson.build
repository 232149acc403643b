# It shares no code with the rest, so that it need not trust any of it.
checker_sources = files(
  'base/support.c',
  'check.c',
  'input/instance.c',
  'input/metric.c',
  'input/values.c',
  'input/words.c',
  'rules/counting.c',
  'rules/floors.c',
  'rules/moves.c',
  'rules/state.c',
  'rules/strategy.c',
  'rules/symmetry.c',
  'rules/table.c',
)
checker_libraries = [
  cc.find_library('gmp', has_headers: 'gmp.h'),
  dependency('jansson'),
  dependency('zlib'),
]
checker = executable('isobench-check', 'main.c', checker_sources,
  c_args: strict_warnings + ['-DVERSION="@0@"'.format(meson.project_version())],
  include_directories: root_include, dependencies: checker_libraries,
  install: true, install_dir: program_folder)
