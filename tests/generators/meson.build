test_sources += files(
  'frozen_test.c',
  'game_test.c',
  'group_steiner_test.c',
  'map_test.c',
  'member.c',
  'random_family_test.c',
  'roads_test.c',
  'spec_test.c',
  'structured_test.c',
  'trap_test.c',
)
