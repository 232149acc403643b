sources += files(
  'execute.c',
  'map_memo.c',
  'one_run.c',
  'own_instances.c',
  'pending.c',
  'progress.c',
  'solver_data.c',
)
