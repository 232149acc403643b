sources += files('nested_bound.c', 'side_spine.c', 'timetable.c')
