# It shares no code with the rest, so that it need not trust any of it.
checker_sources = files(
  'base/support.c',
  'check.c',
  'input/instance.c',
  'input/metric.c',
  'input/values.c',
  'input/words.c',
  'main.c',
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
