sources += files(
  'bounds.c',
  'horizon.c',
  'inscribed_star.c',
  'sensing.c',
)
