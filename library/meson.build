# The public interface. The linker takes from the program's archive only what this needs.
interface = static_library('isobench-interface',
  'call.c',
  'catalogue.c',
  'explanation.c',
  'instance.c',
  'loading.c',
  'options.c',
  'own_rule.c',
  'result.c',
  'solving.c',
  'watch.c',
  'wording.c',
  c_args: strict_warnings + ['-DVERSION="@0@"'.format(meson.project_version())],
  include_directories: root_include, dependencies: libraries)

public_include = include_directories('../include')
if for_wheel
  subdir_done()
endif

exports = (on_macos ? '-Wl,-exported_symbol,_isobench_*'
  : '-Wl,--version-script=' + meson.current_source_dir() / 'exports.map')

# Raise soversion if a program built against an earlier isobench.h would break.
libisobench = shared_library('isobench',
  objects: interface.extract_all_objects(recursive: false), link_with: library,
  link_args: exports, link_depends: 'exports.map', dependencies: libraries,
  version: meson.project_version(), soversion: 1, install: true)
libisobench_dep = declare_dependency(link_with: libisobench, include_directories: public_include)

install_headers('../include/isobench.h')

# Outside the system's own prefix, a program must remember where the library is.
run_path = get_option('prefix') == '/usr' ? [] : ['-Wl,-rpath,${libdir}']
import('pkgconfig').generate(name: 'isobench', libraries: ['-L${libdir}', run_path, '-lisobench'],
  description: 'Optimal decision trees and adaptive TSP')
