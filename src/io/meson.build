core_sources += files('examples.c', 'input.c')
subdir('read')
subdir('write')
subdir('project')
