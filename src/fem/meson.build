core_sources += files(
  'assemble.c',
  'cell_data.c',
  'flatten.c',
  'method.c',
  'node_data.c',
  'norms.c',
  'painting.c',
  'penalty.c',
  'problem.c',
  'quadrature.c',
  'temper.c',
)
subdir('fast')
subdir('compare')
subdir('thick')
