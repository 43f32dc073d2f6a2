core_sources += files('edit_document.c', 'pick_group.c', 'weld.c')
