core_sources += files('builtin.c', 'change.c', 'facets.c', 'groups.c', 'mesh.c', 'refine_uniform.c', 'sides.c')
subdir('check')
subdir('edit')
subdir('seams')
