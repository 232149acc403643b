sources += files(
  'load.c',
  'order_section.c',
)
subdir('builtin')
subdir('common')
subdir('instances')
subdir('solvers')
