render_sources += files(
  'entry_shapes.c',
  'lattice.c',
  'pick.c',
  'scene.c',
  'scene_builder.c',
  'scene_cache.c',
  'scene_intervals.c',
  'scene_tetrahedra.c',
  'scene_triangles.c',
  'shapes_in_plane.c',
  'shapes_on_solid.c',
  'sight.c',
)
