render_sources += files('canvas.c', 'give_way.c', 'open_fonts.c', 'panels.c', 'svg_page.c', 'svg_text.c')
