sources += files('chart.c', 'gallery.c', 'routes.c', 'standard.c')
subdir('kinds')
subdir('script')
