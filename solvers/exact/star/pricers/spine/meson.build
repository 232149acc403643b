sources += files(
  'live_part.c',
  'side_parts.c',
  'spine_bound.c',
  'spine_pricer.c',
)
