sources += files('arena.c', 'error.c', 'intern.c', 'key_table.c', 'line.c', 'random.c', 'sort.c', 'text.c', 'waiting.c')
