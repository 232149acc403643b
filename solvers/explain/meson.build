sources += files('account.c', 'regrets.c')
