sources += files(
  'metric_search.c',
  'proof.c',
  'quick_bound.c',
  'search.c',
)
