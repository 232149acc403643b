sources += files(
  'forced.c',
  'literals.c',
  'past.c',
  'separators.c',
  'test_table.c',
  'twins.c',
)
