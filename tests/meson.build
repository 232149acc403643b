criterion = dependency('criterion', required: get_option('tests'))
jansson = dependency('jansson', required: get_option('tests'))
if not (criterion.found() and jansson.found())
  subdir_done()
endif

test_sources = files('support/awkward.c', 'support/support.c')
hosts = []
foreach folder : ['library', 'core', 'io', 'generators', 'isoalg', 'baselines', 'exact', 'metric', 'steiner', 'questions', 'certificate', 'explain', 'cli', 'run', 'report', 'release']
  subdir(folder)
endforeach

tests = executable('isobench-tests', test_sources,
  c_args: [
    '-D_GNU_SOURCE=',
    '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
    '-DPROGRAM_PATH="@0@"'.format(program.full_path()),
    '-DCHECKER_PATH="@0@"'.format(checker.full_path()),
    '-DPOSIX_PROGRAM_PATH="@0@"'.format(posix_program.full_path()),
  ],
  dependencies: [isobench_dep, criterion, jansson],
  link_with: interface, include_directories: public_include,
  override_options: ['warning_level=1', 'werror=false', 'optimization=0'])
test('isobench', tests, depends: [program, checker] + hosts, timeout: 600)
