sources += files(
  'dimensions.c',
  'grid.c',
  'loading.c',
  'own_family.c',
)
