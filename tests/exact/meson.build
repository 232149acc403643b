test_sources += files(
  'margins_test.c',
  'memo_test.c',
  'published_test.c',
  'relabelling_test.c',
  'rounds_test.c',
  'shortcuts_test.c',
  'spine_test.c',
  'star_test.c',
  'symmetry_test.c',
  'tables.c',
  'traits_test.c',
)
