core_sources += files('document.c', 'history.c', 'presets.c', 'project.c', 'view.c')
subdir('solve')
