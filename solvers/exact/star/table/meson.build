sources += files(
  'literals.c',
  'past.c',
  'separators.c',
  'set_split.c',
  'test_table.c',
)
