core_sources += files(
  'box_tree.c', 'cell_index.c', 'fold.c', 'plane.c', 'predicates.c',
  'edit.c', 'patch.c', 'room.c',
  'add_cell.c', 'add_vertex.c', 'delete_vertex.c', 'extend.c', 'flip_edge.c', 'move_vertex.c', 'refine_local.c',
  'smooth.c',
  'outline.c', 'outline_check.c', 'outline_curves.c', 'outline_snap.c', 'round_boundary.c', 'shape.c',
  'arrangement.c', 'curve_crossings.c', 'outline_edges.c',
)
