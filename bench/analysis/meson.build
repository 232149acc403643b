sources += files(
  'comparison.c',
  'evidence.c',
  'outline.c',
  'timeline.c',
)
subdir('audit')
subdir('hunt')
