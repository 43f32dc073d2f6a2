numerics_dep = declare_dependency(sources: files('cases.c'))
foreach name : ['convection', 'convection_advice', 'convection_traps', 'finite_beta', 'flow_doubts', 'problems', 'schemes', 'seams', 'series', 'slider_model', 'two_level']
  c_tests += {'name': 'numerics/' + name, 'source': files('test_' + name + '.c'), 'dependencies': numerics_dep}
endforeach

benchmarks += {'name': 'solve', 'script': 'bench/solve.py'}
bench_live_solve = executable('bench_live_solve', '../bench/live_solve.c', dependencies: support_dep)
test_depends += bench_live_solve
