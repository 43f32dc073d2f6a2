core_sources += files('input.c')
subdir('read')
subdir('write')
subdir('project')
