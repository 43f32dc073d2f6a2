render_sources += files('matrix_picture.c')
