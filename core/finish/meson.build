sources += files(
  'classes.c',
  'finish.c',
  'merge.c',
  'regions.c',
  'validate.c',
)
