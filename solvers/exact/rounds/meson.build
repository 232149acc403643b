sources += files('best_order.c', 'parts.c', 'round_search.c', 'rounds_exact.c')
