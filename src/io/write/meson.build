core_sources += files(
  'csv.c',
  'export.c',
  'listing.c',
  'msh.c',
  'mtx.c',
  'output.c',
  'subsets.c',
  'vtu.c',
)
