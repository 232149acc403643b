test_sources += files(
  'agreement_test.c',
  'changes_test.c',
  'checking.c',
  'commands_test.c',
  'reading_test.c',
  'rules_test.c',
)
