sources += files('table.c', 'table_latex.c')
sources += embed.process('fit.tex', 'pieces.tex')
