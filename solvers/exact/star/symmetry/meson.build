sources += files('relabellings.c', 'symmetry_group.c', 'symmetry_search.c')
