sources += files('choice.c', 'pair.c')
