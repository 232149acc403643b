sources += files('branch.c', 'split.c')
