core_sources += files('results.c', 'table.c')
