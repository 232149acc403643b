sources += files(
  'ini_file.c',
  'program_files.c',
  'settings.c',
)
