sources += files('axis.c', 'figure.c', 'gnuplot.c', 'style.c')
foreach template : [
  'axes', 'boxes', 'curves', 'frame', 'key', 'layout', 'profile', 'routes', 'slack', 'ticks',
  'trade_off', 'versus',
]
  sources += embed.process(meson.project_source_root() / 'scripts/gnuplot' / template + '.gp')
endforeach
