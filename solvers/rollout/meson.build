sources += files(
  'dominant_path.c',
  'greedy_moves.c',
  'path_changes.c',
  'quiet_path.c',
  'rollout.c',
  'route_search.c',
)
