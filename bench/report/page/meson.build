sources += files('findings.c', 'page.c')
sources += embed.process('page.css', 'filter.js', 'sort.js')
