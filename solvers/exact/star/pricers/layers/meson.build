sources += files('kraft_bound.c', 'layer_pricer.c', 'unit_bound.c')
