sources += files(
  'batches.c',
  'deadlines.c',
  'quiet_graph.c',
  'quiet_walks.c',
  'separating_tours.c',
  'subsets.c',
)
