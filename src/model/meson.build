core_sources += files('comparison.c', 'document.c', 'document_settings.c', 'edit_document.c', 'field.c', 'front.c', 'history.c', 'member.c', 'presets.c', 'project.c', 'view.c', 'warning.c')
subdir('check')
subdir('solve')
subdir('teach')
