sources += files(
  'solver_list.c',
  'solver_section.c',
)
