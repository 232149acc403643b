sources += files(
  'expected_cost.c',
  'plans.c',
  'quick_bound.c',
  'star_search.c',
  'worst_case.c',
)
subdir('nested')
subdir('pricers')
subdir('search')
subdir('symmetry')
subdir('table')
