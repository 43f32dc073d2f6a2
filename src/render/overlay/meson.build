render_sources += files('arrow_field.c', 'entry_labels.c', 'entry_marks.c', 'flux_marks.c', 'labels.c',
  'focus_outline.c', 'marks.c', 'prism_marks.c',
  'seam_marks.c', 'traces.c', 'velocity_marks.c')
