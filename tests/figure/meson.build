foreach name : ['visibility', 'figure']
  c_tests += {'name': 'figure/' + name, 'source': files('test_' + name + '.c'), 'dependencies': render_dep}
endforeach
script_tests += ['figure/test_likeness.py', 'figure/test_files.py', 'figure/test_animate.py']
benchmarks += {'name': 'figure', 'script': 'bench/figure.py'}
