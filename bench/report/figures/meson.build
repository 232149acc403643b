sources += files('gallery.c', 'routes.c', 'standard.c')
subdir('kinds')
subdir('script')
