sources += files(
  'classes.c',
  'finish.c',
  'merge.c',
  'validate.c',
)
