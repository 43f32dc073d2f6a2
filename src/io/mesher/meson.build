core_sources += files('gmsh_mesher.c', 'gmsh_process.c', 'gmsh_script.c', 'outline_loops.c', 'outline_segments.c')
