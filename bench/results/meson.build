sources += files(
  'assemble.c',
  'cautions.c',
  'contradictions.c',
  'facts.c',
  'finished_plan.c',
  'merging.c',
  'runs_csv.c',
  'subset.c',
)
