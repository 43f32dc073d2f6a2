core_sources += files(
  'boundary_bends.c',
  'conditions.c',
  'defects.c',
  'diagnosis.c',
  'exact.c',
  'exact_data.c',
  'exact_jumps.c',
  'exact_report.c',
  'in_force.c',
  'resolution.c',
  'singularity.c',
  'unresolved_report.c',
)
