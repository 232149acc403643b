sources += files('count_pricer.c', 'part_sizes.c')
