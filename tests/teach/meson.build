foreach name : ['lesson_files', 'matrix', 'reports', 'shown_numbers']
  c_tests += {'name': 'teach/' + name, 'source': files('test_' + name + '.c'), 'dependencies': name == 'matrix' ? render_dep : []}
endforeach
c_tests += {'name': 'teach/saved_lessons', 'source': files('test_saved_lessons.c'), 'dependencies': edit_support_dep}
visit_dep = declare_dependency(sources: files('visit.c'))
foreach name : [
  'heat_lessons',
  'convection_lessons',
  'method_lessons',
  'seam_lessons',
]
  c_tests += {'name': 'teach/' + name, 'source': files('test_' + name + '.c'), 'dependencies': visit_dep}
endforeach
script_tests += 'teach/test_teaching.py'
script_tests += 'teach/test_editor.py'
c_tests += {'name': 'teach/example_remarks', 'source': files('test_example_remarks.c')}
