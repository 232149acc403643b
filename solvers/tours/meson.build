sources += files(
  'christofides.c',
  'final_tour.c',
  'local_search.c',
  'matching.c',
  'route.c',
)
