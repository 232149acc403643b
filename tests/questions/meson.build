test_sources += files(
  'agreement_test.c',
  'direct_test.c',
  'enumeration_test.c',
  'known_answers_test.c',
  'questions.c',
  'rivals_test.c',
  'stopping_test.c',
)
