sources += files('part_details.c', 'weighing.c')
