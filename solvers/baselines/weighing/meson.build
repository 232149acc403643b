sources += files('part_details.c', 'region_lists.c', 'weighing.c')
