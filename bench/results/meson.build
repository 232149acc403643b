sources += files(
  'assemble.c',
  'cautions.c',
  'choices.c',
  'contradictions.c',
  'facts.c',
  'finished_plan.c',
  'merging.c',
  'runs_csv.c',
)
