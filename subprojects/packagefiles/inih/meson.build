project('inih', 'c', version: '59', default_options: ['warning_level=0', 'werror=false'])

# The longest line of a suite, as in bench/suite/common/ini_file.c.
inih = static_library('inih', 'ini.c', c_args: '-DINI_MAX_LINE=65536', pic: true)
inih_dep = declare_dependency(link_with: inih,
  include_directories: include_directories('.', is_system: true))
