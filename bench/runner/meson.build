sources += files(
  'backlog.c',
  'execute.c',
  'map_memo.c',
  'one_run.c',
  'own_instances.c',
  'progress.c',
  'solver_data.c',
)
