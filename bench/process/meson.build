posix_system = files('system_posix.c')
sources += host_machine.system() == 'linux' ? files('system_linux.c') : posix_system
sources += files(
  'command_files.c',
  'mentions.c',
  'own_solver.c',
  'parent.c',
  'process.c',
  'supervisor.c',
  'user_command.c',
)
