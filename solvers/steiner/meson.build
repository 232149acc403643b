sources += files(
  'branching.c',
  'effort.c',
  'relaxation.c',
  'separation.c',
  'stop_graph.c',
  'tour_bound.c',
  'tour_groups.c',
  'tour_lp.c',
  'tour_rounding.c',
)
