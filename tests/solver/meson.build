dense_dep = declare_dependency(sources: files('dense.c'))
foreach name : ['direct', 'dissection', 'products', 'reduced', 'two_level']
  c_tests += {'name': 'solver/' + name, 'source': files('test_' + name + '.c'), 'dependencies': dense_dep}
endforeach
