sources += files('places.c', 'regret_tree.c', 'routes.c', 'trace.c')
