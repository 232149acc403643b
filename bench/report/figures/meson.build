sources += files('chart.c', 'gallery.c', 'routes.c')
subdir('kinds')
subdir('script')
