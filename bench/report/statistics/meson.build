sources += files(
  'estimates.c',
  'pairing.c',
  'slice.c',
  'summary.c',
)
