test_depends += [
  flatdg,
  manual,
  executable('flatdg-probe', 'probe.c', 'acknowledge.c', 'screen_origin.c',
             dependencies: [app_dep, dependency('x11', required: false)]),
  executable('drag-source', 'drag_source.c', dependencies: gtk_dep),
]
foreach name : ['explore', 'draw', 'examples', 'desktop', 'monkey', 'own_problem', 'posing', 'room', 'seams', 'guidance', 'harness', 'machines', 'waiting']
  script_tests += 'window/test_' + name + '.py'
endforeach
# The tours run the same code in other sizes and words, so one of them is enough for a sanitizer.
tours = get_option('b_sanitize') == 'none' ? ['LargeFrench', 'LargeEnglish', 'SmallFrench', 'SmallEnglish'] : ['SmallFrench']
benchmarks += {'name': 'window', 'script': 'bench/window.py'}
