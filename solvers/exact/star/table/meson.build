sources += files(
  'literals.c',
  'past.c',
  'separators.c',
  'test_table.c',
)
