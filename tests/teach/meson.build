foreach name : ['lessons', 'matrix', 'reports']
  c_tests += {'name': 'teach/' + name, 'source': files('test_' + name + '.c'), 'dependencies': name == 'matrix' ? render_dep : []}
endforeach
script_tests += 'teach/test_teaching.py'
