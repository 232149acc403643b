sources += files(
  'bulls_and_cows.c',
  'game.c',
  'mastermind.c',
  'peg_game.c',
  'sorting.c',
  'word_list.c',
  'wordle.c',
)
