sources += files(
  'evaluator.c',
  'first_vertex.c',
  'group_steiner.c',
  'instance.c',
  'metric.c',
  'outcome_lists.c',
  'question.c',
  'question_value.c',
  'shortest_paths.c',
  'status.c',
  'strategy.c',
)
subdir('finish')
subdir('io')
subdir('stopping')
subdir('support')
