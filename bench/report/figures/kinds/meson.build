sources += files(
  'boxes.c', 'chart.c', 'curves.c', 'growth.c', 'panels.c', 'profile.c', 'series.c', 'slack.c',
  'trade_off.c', 'versus.c',
)
