foreach name : ['visibility', 'fields', 'figure', 'fonts', 'layout', 'slider_strip', 'ticks']
  c_tests += {'name': 'figure/' + name, 'source': files('test_' + name + '.c'), 'dependencies': render_dep}
endforeach
script_tests += ['figure/test_likeness.py', 'figure/test_files.py', 'figure/test_animate.py', 'figure/test_drivers.py', 'figure/test_marks.py']
benchmarks += {'name': 'figure', 'script': 'bench/figure.py'}
test_env.set('LSAN_OPTIONS', 'print_suppressions=0:suppressions="@0@"'.format(meson.current_source_dir() / 'leaks.supp'))
