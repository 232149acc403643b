sources += files('dectree.c', 'phase.c', 'raid.c')
