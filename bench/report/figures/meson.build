sources += files('gallery.c', 'regret_tree.c', 'places.c', 'routes.c', 'standard.c', 'trace.c')
subdir('kinds')
subdir('script')
