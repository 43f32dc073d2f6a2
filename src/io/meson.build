core_sources += files('examples.c', 'input.c', 'png_project.c')
subdir('read')
subdir('write')
subdir('project')
