sources += files('look_ahead.c', 'plan_book.c', 'rollout.c', 'rule_player.c')
subdir('metric')
