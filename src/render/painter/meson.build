render_sources += files(
  'artwork.c',
  'artwork_cairo.c',
  'artwork_svg.c',
  'gl_painter.c',
  'gl_program.c',
  'offscreen_gl.c',
  'shader_inputs.c',
  'vector_painter.c',
  'visibility.c',
)
