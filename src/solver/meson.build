core_sources += files(
  'direct.c',
  'metis_guard.c',
  'runtime.c',
  'sparse.c',
)
