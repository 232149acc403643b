sources += files('metric_worker.c', 'state.c')
