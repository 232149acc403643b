sources += files(
  'fixed_order.c',
  'nonadaptive.c',
  'polish.c',
  'rounds.c',
)
subdir('greedy')
subdir('phased')
subdir('weighing')
