render_sources += files('colour_map.c', 'palette.c', 'polygon.c', 'projection.c')
