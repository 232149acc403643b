sources += files(
  'plans.c',
  'quick_bound.c',
  'schedule.c',
  'star_search.c',
  'worst_schedule.c',
)
subdir('pricers')
subdir('search')
subdir('symmetry')
subdir('table')
