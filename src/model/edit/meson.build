core_sources += files('carry_groups.c', 'edit_document.c', 'pick_group.c', 'shape_groups.c', 'stitch.c', 'weld.c')
