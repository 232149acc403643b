test_sources += files(
  'rollout_test.c',
)
