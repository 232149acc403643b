sources += files(
  'source.c',
  'spec.c',
  'table.c',
  'unit_star.c',
)
subdir('constructions')
subdir('games')
subdir('random')
