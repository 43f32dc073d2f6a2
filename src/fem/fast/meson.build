core_sources += files(
  'coarse.c',
  'fem_reference.c',
  'patches.c',
  'reduced_norms.c',
  'split.c',
)
