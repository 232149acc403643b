sources += files(
  'extension.c',
  'halving.c',
  'isoalg.c',
  'measured_rho.c',
  'partition.c',
  'repairman.c',
  'variants.c',
  'walk.c',
)
subdir('lp')
subdir('lpgst')
