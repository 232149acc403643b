sources += files(
  'arena.c',
  'assignments.c',
  'error.c',
  'intern.c',
  'key_table.c',
  'line.c',
  'option.c',
  'random.c',
  'sort.c',
  'text.c',
  'waiting.c',
)
