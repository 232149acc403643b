sources += files(
  'anneal.c',
  'candidate.c',
  'digits.c',
  'find.c',
  'meter.c',
  'mutate.c',
  'probes.c',
  'renaming.c',
  'search.c',
  'simplify.c',
  'stages.c',
  'variants.c',
)
