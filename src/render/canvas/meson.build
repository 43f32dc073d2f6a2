render_sources += files('canvas.c', 'give_way.c', 'panels.c', 'svg_page.c', 'svg_text.c')
