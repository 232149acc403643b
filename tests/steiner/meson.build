test_sources += files('tour_test.c')
