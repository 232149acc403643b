posix_system = files('system_posix.c')
sources += host_machine.system() == 'linux' ? files('system_linux.c') : posix_system
sources += files(
  'parent.c',
  'process.c',
  'supervisor.c',
)
subdir('own')
