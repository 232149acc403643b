sources += files(
  'endgame.c',
  'expand.c',
  'knowledge.c',
  'minimax.c',
  'repeats.c',
  'searcher.c',
  'set_memo.c',
  'set_search.c',
)
