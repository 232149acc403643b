sources += files('by_solver.c', 'csv_files.c', 'files.c', 'numbers.c', 'standard.c')
subdir('formats')
