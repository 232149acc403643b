sources += files(
  'memo.c',
  'team.c',
  'thread_pool.c',
  'worker.c',
)
