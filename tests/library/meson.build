test_sources += files('guest_test.c', 'interface_test.c', 'wording_test.c')

# Hosts of the shared library, which the tests run.
foreach host : [['starved', 'starved.c'], ['threaded', 'threaded.c'], ['diagnose', '../../docs/library/diagnose.c']]
  hosts += executable(host[0], host[1], dependencies: [libisobench_dep, dependency('threads')],
    c_args: '-D_GNU_SOURCE=', export_dynamic: true)
endforeach
