sources += files(
  'dominant_path.c',
  'greedy_moves.c',
  'look_ahead.c',
  'metric_rollouts.c',
  'path_changes.c',
  'plan_book.c',
  'quiet_path.c',
  'rollout.c',
  'route_search.c',
  'rule_player.c',
)
