core_sources += files('comparison.c', 'document.c', 'edit_document.c', 'field.c', 'front.c', 'history.c', 'presets.c', 'project.c', 'view.c', 'warning.c')
subdir('check')
subdir('solve')
subdir('teach')
