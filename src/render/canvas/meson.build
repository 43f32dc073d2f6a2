render_sources += files('canvas.c', 'panels.c', 'svg_page.c', 'svg_text.c')
