core_sources += files('box_tree.c', 'cell_index.c', 'outline.c', 'plane.c', 'predicates.c')
