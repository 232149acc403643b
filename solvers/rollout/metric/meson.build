sources += files(
  'dominant_path.c',
  'greedy_moves.c',
  'metric_rollouts.c',
  'path_changes.c',
  'quiet_path.c',
  'route_search.c',
)
