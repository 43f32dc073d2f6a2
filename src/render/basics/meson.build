render_sources += files('arrow.c', 'colour_map.c', 'entry_style.c', 'palette.c', 'polygon.c', 'projection.c')
