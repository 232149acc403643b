sources += files(
  'command_files.c',
  'mentions.c',
  'own_solver.c',
  'user_command.c',
)
