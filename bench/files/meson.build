sources += files(
  'file_set.c',
  'folder.c',
  'instance_file.c',
  'keeping.c',
  'ledger.c',
  'paths.c',
  'scratch.c',
  'sealed_file.c',
)
