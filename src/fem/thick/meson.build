core_sources += files(
  'finite_beta.c',
  'thicken.c',
  'vertex_holes.c',
)
