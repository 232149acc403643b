sources += files(
  'order.c',
  'overlap.c',
  'plan.c',
  'solver_name.c',
)
