sources += files(
  'best.c',
  'exact.c',
  'incumbent.c',
  'nearest_first.c',
  'oracle.c',
  'quick_bound.c',
)
subdir('dp')
subdir('metric')
subdir('rounds')
subdir('star')
