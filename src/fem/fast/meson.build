core_sources += files(
  'coarse.c',
  'fem_reference.c',
  'patches.c',
  'reduced.c',
  'reduced_norms.c',
  'split.c',
  'two_level.c',
  'vertex_blocks.c',
)
