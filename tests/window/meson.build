test_depends += [
  flatdg,
  manual,
  executable('flatdg-probe', 'probe.c', 'acknowledge.c', 'screen_origin.c',
             dependencies: [app_dep, dependency('x11', required: false)]),
  executable('drag-source', 'drag_source.c', dependencies: gtk_dep),
]
window_tests = ['draw', 'monkey', 'room', 'waiting']
tours = []
# Sanitizers make a window's test twice as slow. They get those that edit, cancel and end things, unless asked for all.
if get_option('b_sanitize') == 'none' or get_option('sanitize_all')
  window_tests += ['desktop', 'examples', 'explore', 'guidance', 'harness', 'machines', 'own_problem', 'posing', 'seams']
  tours = ['LargeFrench', 'LargeEnglish', 'SmallFrench', 'SmallEnglish']
endif
foreach name : window_tests
  script_tests += 'window/test_' + name + '.py'
endforeach
benchmarks += {'name': 'window', 'script': 'bench/window.py'}
