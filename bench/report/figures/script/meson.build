sources += files('axis.c', 'figure.c', 'gnuplot.c', 'style.c')
foreach template : [
  'axes', 'boxes', 'curves', 'frame', 'key', 'layout', 'profile', 'regrets', 'routes', 'slack',
  'ticks', 'trace', 'trade_off', 'versus',
]
  sources += embed.process(meson.project_source_root() / 'scripts/gnuplot' / template + '.gp')
endforeach
