sources += files(
  'cut_lp.c',
  'cut_model.c',
  'embedding.c',
  'lp_orienteering.c',
  'rounding.c',
)
