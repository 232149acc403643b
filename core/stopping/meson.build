sources += files(
  'class.c',
  'region.c',
  'scenario.c',
  'table.c',
)
