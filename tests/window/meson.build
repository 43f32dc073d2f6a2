test_depends += [
  flatdg,
  executable('flatdg-probe', 'probe.c', 'screen_origin.c', dependencies: [app_dep, dependency('x11', required: false)]),
]
script_tests += ['window/test_explore.py', 'window/test_draw.py']
