sources += files(
  'command.c',
  'command_table.c',
  'contenders.c',
  'help.c',
  'options.c',
  'parse.c',
  'program.c',
  'publish.c',
  'saving.c',
)
subdir('commands')
