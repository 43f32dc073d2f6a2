render_sources += files('basis_picture.c', 'matrix_picture.c', 'teaching_pictures.c')
