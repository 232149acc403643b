test_sources += files('bound_test.c', 'report_test.c', 'tour_test.c')
