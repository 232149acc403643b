project('libcsv', 'c', version: '3.0.3', default_options: ['warning_level=0', 'werror=false'])

csv = static_library('csv', 'libcsv.c', pic: true)
csv_dep = declare_dependency(link_with: csv,
  include_directories: include_directories('.', is_system: true))
