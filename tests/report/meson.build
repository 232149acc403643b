test_sources += files(
  'bounds_test.c',
  'escaping_test.c',
  'latex_test.c',
  'names_test.c',
  'ordered_test.c',
  'page_test.c',
  'paper_test.c',
  'report_test.c',
  'routes_test.c',
  'sketch.c',
  'statistics_test.c',
  'suites_test.c',
)
