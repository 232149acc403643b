sources += files('cover_pricer.c', 'finishing.c', 'rival_sets.c')
