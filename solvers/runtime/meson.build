sources += files(
  'memo.c',
  'offer.c',
  'replay.c',
  'schedule.c',
  'situation.c',
  'team.c',
  'thread_pool.c',
  'worker.c',
)
