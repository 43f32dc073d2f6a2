# From the bottom up: a folder includes only those named before it.
core_sources = []
subdir('base')
subdir('formula')
subdir('mesh')
subdir('solver')
subdir('fem')
subdir('model')
subdir('io')

core_deps = [math_dep, gio_dep, json_dep, umfpack_dep, openblas_dep]
core_dep = declare_dependency(
  link_with: static_library('core', core_sources, include_directories: includes, dependencies: core_deps),
  include_directories: includes,
  dependencies: core_deps,
)

subdir('render')
render_deps = [core_dep, epoxy_dep, pangocairo_dep, png_dep]
shader_resources = gnome.compile_resources('shaders', '../shaders/shaders.gresource.xml', source_dir: '../shaders')
web_resources = gnome.compile_resources('web', '../ui/web/web.gresource.xml', source_dir: '../ui/web')
render_dep = declare_dependency(
  # Whole, since nothing calls the code that registers the resources.
  link_whole: static_library('render', render_sources, shader_resources, web_resources, dependencies: render_deps),
  dependencies: render_deps,
)

subdir('cli')
flatdg_cli = executable('flatdg-cli', cli_sources, dependencies: render_dep, install: true)

subdir('app')
app_deps = [render_dep.partial_dependency(compile_args: true, includes: true), gtk_dep, adwaita_dep]
ui_resources = gnome.compile_resources('ui', '../ui/ui.gresource.xml', source_dir: '../ui')
app_dep = declare_dependency(
  link_whole: static_library('app', app_sources, ui_resources, dependencies: app_deps),
  dependencies: [state_dep, render_dep, gtk_dep, adwaita_dep],
)
flatdg = executable('flatdg', 'app/main.c', dependencies: app_dep, install: true)
