core_sources += files('condition.c', 'inspection.c', 'lesson.c', 'lesson_apply.c', 'lesson_offers.c', 'lesson_step.c', 'step_attributes.c', 'line_cut.c', 'matrix.c')
core_sources += files('step_focus.c')
