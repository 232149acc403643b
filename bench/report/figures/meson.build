sources += files('gallery.c', 'standard.c')
subdir('kinds')
subdir('script')
