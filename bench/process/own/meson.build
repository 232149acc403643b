sources += files(
  'command_files.c',
  'mentions.c',
  'module_folders.c',
  'own_solver.c',
  'user_command.c',
)
