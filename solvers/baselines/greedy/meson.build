sources += files(
  'asr.c',
  'direct.c',
  'ec2.c',
  'greedy.c',
  'greedy_count.c',
  'greedy_entropy.c',
  'greedy_split.c',
  'info_gain.c',
  'odtn.c',
  'region_gain.c',
  'zhuo_nagarajan.c',
)
