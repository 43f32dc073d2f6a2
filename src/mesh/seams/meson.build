core_sources += files('facing.c', 'seam_ends.c', 'seams.c')
