# The extension holds its own copy of the library, so that a wheel needs no libisobench.
python.extension_module('_native',
  '../native/convert.c',
  '../native/explanation.c',
  '../native/instance.c',
  '../native/loading.c',
  '../native/module.c',
  '../native/solving.c',
  '../native/strategy.c',
  c_args: strict_warnings, include_directories: [root_include, public_include],
  link_with: [interface, library],
  link_args: on_macos ? '-Wl,-exported_symbol,_PyInit__native' : '-Wl,--exclude-libs,ALL',
  dependencies: python.dependency(include_type: 'system'), install: for_wheel, subdir: 'isobench')

package = [
  '__init__.py',
  '__main__.py',
  '_explaining.py',
  '_instance.py',
  '_lending.py',
  '_loading.py',
  '_native.pyi',
  '_options.py',
  '_result.py',
  '_runs.py',
  '_solving.py',
  '_tables.py',
  'py.typed',
]
if for_wheel
  python.install_sources(package, pure: false, subdir: 'isobench')
else
  # This folder of the build is then the package, for the tests.
  foreach file : package + [program, checker]
    custom_target(input: file, output: '@PLAINNAME@', command: ['cp', '-f', '@INPUT@', '@OUTPUT@'],
      build_by_default: true)
  endforeach
endif
