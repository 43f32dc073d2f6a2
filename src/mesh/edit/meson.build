core_sources += files('outline.c')
