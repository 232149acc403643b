test_sources += files(
  'commands_test.c',
  'regret_test.c',
  'rollout_test.c',
)
