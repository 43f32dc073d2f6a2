core_sources += files(
  'schemes.c',
)
