sources += files(
  'comparison.c',
  'evidence.c',
  'outline.c',
  'ratios.c',
  'timeline.c',
)
subdir('audit')
subdir('hunt')
