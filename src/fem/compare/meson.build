core_sources += files(
  'schemes.c',
  'upwind.c',
)
