sources += files(
  'choice.c',
  'job.c',
  'solver.c',
  'solver_name.c',
  'table.c',
)
subdir('baselines')
subdir('bounds')
subdir('common')
subdir('exact')
subdir('isoalg')
subdir('lp')
subdir('metric')
subdir('rollout')
subdir('runtime')
subdir('steiner')
subdir('tours')
