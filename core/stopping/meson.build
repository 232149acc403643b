sources += files(
  'class.c',
  'scenario.c',
  'table.c',
)
