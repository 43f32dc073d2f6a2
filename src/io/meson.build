core_sources += files('example_problems.c', 'example_remarks.c', 'example_seams.c', 'examples.c', 'input.c', 'lesson_file.c', 'lesson_read.c', 'lesson_write.c', 'png_project.c')
core_sources += gnome.compile_resources('shipped_lessons', 'lessons.gresource.xml', c_name: 'shipped_lessons',
                                        source_dir: meson.project_source_root() / 'data/lessons')
subdir('read')
subdir('write')
subdir('mesher')
subdir('project')
subdir('table')
core_sources += files('html_project.c', 'zlib_bytes.c')
