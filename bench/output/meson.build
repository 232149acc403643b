sources += files(
  'csv_cell.c',
  'json_line.c',
  'latex.c',
  'markup.c',
  'memory_stream.c',
  'terminal.c',
  'text_table.c',
  'waiting.c',
)
