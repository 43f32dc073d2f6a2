core_sources += files('boundary_tree.c', 'box_grid.c', 'kd_tree.c', 'overlap.c', 'repeats.c')
