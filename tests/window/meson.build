test_depends += [
  flatdg,
  executable('flatdg-probe', 'probe.c', 'acknowledge.c', 'screen_origin.c',
             dependencies: [app_dep, dependency('x11', required: false)]),
  executable('drag-source', 'drag_source.c', dependencies: gtk_dep),
]
foreach name : ['explore', 'draw', 'examples', 'desktop', 'monkey', 'own_problem', 'posing', 'seams', 'harness', 'machines', 'waiting']
  script_tests += 'window/test_' + name + '.py'
endforeach
benchmarks += {'name': 'window', 'script': 'bench/window.py'}
