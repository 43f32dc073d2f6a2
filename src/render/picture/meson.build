render_sources += files(
  'basis_picture.c',
  'graph.c',
  'matrix_picture.c',
  'numbers.c',
  'picture.c',
  'picture_fit.c',
  'picture_layout.c',
  'teaching_pictures.c',
  'views.c',
)
