sources += files(
  'order.c',
  'overlap.c',
  'plan.c',
  'reserved_names.c',
)
