app_sources += files(
  'condition_run.c',
  'cut_panel.c',
  'element_sheet.c',
  'facet_sheet.c',
  'inspector.c',
  'inspector_sheet.c',
  'lesson_editor.c',
  'lesson_numbers.c',
  'lesson_panel.c',
  'lesson_player.c',
  'lesson_words.c',
  'matrix_display.c',
  'matrix_marks.c',
  'matrix_page.c',
  'matrix_picking.c',
  'offer_sliders.c',
  'offer_checks.c',
  'seam_sheet.c',
  'sheet_widgets.c',
  'step_list.c',
  'slide_head.c',
  'slide_side.c',
)

teach_ui = meson.project_source_root() / 'ui' / 'teach'
app_sources += gnome.compile_resources('teach_resources', teach_ui / 'teach.gresource.xml', source_dir: teach_ui)
