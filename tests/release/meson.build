test_sources += files('nearest.c', 'release_test.c', 'second_release_test.c', 'stored.c')
