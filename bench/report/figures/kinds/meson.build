sources += files(
  'boxes.c', 'curve_choice.c', 'curves.c', 'profile.c', 'series.c', 'trade_off.c', 'versus.c',
)
