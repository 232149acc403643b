sources += files(
  'greedy_orienteering.c',
  'groups.c',
  'latency_bounds.c',
  'lpgst.c',
  'lpgst_exact.c',
)
