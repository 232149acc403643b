sources += files(
  'brackets.c', 'estimates.c', 'lineup.c', 'pairing.c', 'quantity.c', 'slice.c', 'summary.c',
)
