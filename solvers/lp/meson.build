sources += files('min_cut.c', 'rooted_tree.c', 'simplex.c')
