core_sources += files('edit_document.c', 'pick_group.c', 'shape_groups.c', 'weld.c')
