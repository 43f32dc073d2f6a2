render_sources += files('colour_map.c', 'entry_style.c', 'palette.c', 'polygon.c', 'projection.c')
