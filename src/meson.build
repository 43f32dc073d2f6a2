# From the bottom up: a folder includes only those named before it.
core_sources = []
subdir('base')
subdir('formula')
subdir('mesh')
subdir('fem')
subdir('model')
subdir('io')

core_deps = [math_dep, gio_dep, json_dep, umfpack_dep, openblas_dep]
core_dep = declare_dependency(
  link_with: static_library('core', core_sources, include_directories: includes, dependencies: core_deps),
  include_directories: includes,
  dependencies: core_deps,
)

subdir('cli')
flatdg_cli = executable('flatdg-cli', cli_sources, dependencies: core_dep, install: true)
