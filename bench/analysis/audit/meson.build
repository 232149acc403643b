sources += files(
  'audit.c',
  'optima.c',
  'slack.c',
  'trace.c',
)
