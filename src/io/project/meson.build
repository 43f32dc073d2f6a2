core_sources += files(
  'json_layout.c',
  'json_syntax.c',
  'json_text.c',
  'project_entries.c',
  'project_geometry.c',
  'project_read.c',
  'project_write.c',
  'version_1.c',
)
