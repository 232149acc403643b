sources += files(
  'bounds.c',
  'horizon.c',
  'inscribed_star.c',
  'revealed.c',
  'sensing.c',
)
