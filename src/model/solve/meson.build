core_sources += files('pipeline.c')
