core_sources += files('gmsh_mesher.c', 'gmsh_process.c')
