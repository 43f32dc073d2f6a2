core_sources += files(
  'blocks.c',
  'direct.c',
  'dissection.c',
  'metis_guard.c',
  'reduced.c',
  'runtime.c',
  'sparse.c',
  'split_system.c',
  'subspace.c',
  'terms.c',
  'two_level.c',
)
