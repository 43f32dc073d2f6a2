project('flatdg', 'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 0.64',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=release'],
)

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')
app_id = 'org.flatdg.FlatDG'

docdir = get_option('datadir') / 'doc/flatdg'
config = configuration_data()
config.set_quoted('APP_ID', app_id)
config.set_quoted('PACKAGE_VERSION', meson.project_version())
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('LOCALEDIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('DOCDIR', get_option('prefix') / docdir)
config.set_quoted('BUILD_FOLDER', meson.project_build_root())
configure_file(output: 'config.h', configuration: config)

add_project_arguments(
  '-D_DEFAULT_SOURCE',
  '-DG_LOG_DOMAIN="FlatDG"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74', '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8', '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2', '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  # Fused multiply-adds would break the exact predicates and make results depend on the processor.
  cc.get_supported_arguments('-ffp-contract=off', '-fno-math-errno', '-Wno-missing-field-initializers'),
  language: 'c',
)
if get_option('strict')
  add_project_arguments(cc.get_supported_arguments(
    '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wold-style-definition',
    '-Wformat=2', '-Wundef', '-Wvla', '-Wwrite-strings', '-Wpointer-arith', '-Wfloat-conversion',
    '-Wduplicated-cond', '-Wlogical-op', '-Wredundant-decls', '-Wimplicit-fallthrough',
  ), language: 'c')
endif

math_dep = cc.find_library('m', required: false)
gio_dep = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
json_dep = dependency('json-glib-1.0', version: '>= 1.6', include_type: 'system')
epoxy_dep = dependency('epoxy', include_type: 'system')
pangocairo_dep = dependency('pangocairo', include_type: 'system')
png_dep = dependency('libpng', include_type: 'system')
gtk_dep = dependency('gtk4', version: '>= 4.8', include_type: 'system')
adwaita_dep = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')
openblas_dep = dependency('openblas', include_type: 'system')

# SuiteSparse 7 has a pkg-config file; 5 has none.
umfpack_dep = dependency('UMFPACK', required: false, include_type: 'system')
if not umfpack_dep.found()
  umfpack_dep = cc.find_library('umfpack', has_headers: 'suitesparse/umfpack.h')
endif
umfpack_dep = declare_dependency(dependencies: [umfpack_dep, cc.find_library('suitesparseconfig')])

includes = include_directories('.', 'src')

# Debian's Python modules belong to this interpreter, whichever comes first on the PATH.
python = find_program('/usr/bin/python3', 'python3')
if run_command(python, '-c', 'import markdown', check: false).returncode() != 0
  error('The manual needs Python-Markdown, which Debian calls python3-markdown.')
endif
manual = custom_target(output: 'manual.html', depfile: 'manual.d', install: true, install_dir: docdir,
                       command: [python, files('build-aux/make-manual'), meson.project_source_root(), '@OUTPUT@'])

subdir('src')
subdir('po')
subdir('data')
alias_target('programs', flatdg, flatdg_cli, translations, manual)
if get_option('tests')
  subdir('tests')
endif

install_data('README.md', install_dir: docdir)
install_subdir('docs', install_dir: docdir)
