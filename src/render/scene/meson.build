render_sources += files(
  'pick.c',
  'scene.c',
  'scene_builder.c',
  'scene_cache.c',
  'scene_intervals.c',
  'scene_tetrahedra.c',
  'scene_triangles.c',
)
