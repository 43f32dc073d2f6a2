foreach name : ['lesson_files', 'matrix', 'reports']
  c_tests += {'name': 'teach/' + name, 'source': files('test_' + name + '.c'), 'dependencies': name == 'matrix' ? render_dep : []}
endforeach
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
