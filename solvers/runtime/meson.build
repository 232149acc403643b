sources += files(
  'memo.c',
  'offer.c',
  'schedule.c',
  'team.c',
  'thread_pool.c',
  'worker.c',
)
