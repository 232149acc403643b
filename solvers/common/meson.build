sources += files('branch.c')
