# Each folder adds its programs to these lists. All speak TAP, so every case is counted.
c_tests = []      # {'name', 'source', optional 'dependencies'}; the suite is the part of the name before '/'
script_tests = [] # Python files, as 'folder/file.py'; those in shared/ read ../shared and skip without it
benchmarks = []   # {'name', and 'source' for C or 'script' for Python}; run by "meson test --benchmark"

# Locales of our own, since few machines have them installed. All have a decimal comma; German has no translation.
localedef = find_program('localedef', required: false)
locales = [translations]
if localedef.found()
  foreach name : ['de_DE', 'cs_CZ', 'fr_FR']
    locales += custom_target(output: name + '.UTF-8', command: [localedef, '-i', name, '-f', 'UTF-8', '@OUTPUT@'])
  endforeach
endif
test_depends = [flatdg_cli, locales] # of the scripts

test_env = environment({
  'FLATDG_BUILD': meson.project_build_root(),
  'FLATDG_SOURCE': meson.project_source_root(),
  'LOCPATH': meson.current_build_dir(),
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'PYTHONDONTWRITEBYTECODE': '1',
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'MALLOC_PERTURB_': '0',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1:exitcode=99',
  # Up to GCC 13, LeakSanitizer now and then misreads a thread-local block of a loaded library, and crashes on it.
  'ASAN_OPTIONS': 'exitcode=99:intercept_tls_get_addr=0',
  'TSAN_OPTIONS': 'halt_on_error=1:exitcode=99:suppressions="@0@"'.format(meson.current_source_dir() / 'support/threads.supp'),
})

support_dep = declare_dependency(
  link_with: static_library('support', 'support/support.c', dependencies: core_dep, build_by_default: false),
  include_directories: include_directories('.'),
  dependencies: core_dep,
)

test_depends += shared_module('faults', 'support/faults.c', override_options: 'b_sanitize=none',
                              dependencies: [epoxy_dep, dependency('dl')])

subdir('core')
subdir('cli')
subdir('edit')
subdir('figure')
subdir('io')
subdir('numerics')
subdir('solver')
subdir('state')
subdir('teach')
subdir('tree')
subdir('web')
subdir('window')

foreach entry : c_tests
  program = executable(entry['name'].underscorify(), entry['source'],
                       dependencies: [support_dep, entry.get('dependencies', [])])
  suites = [entry['name'].split('/')[0]]
  if entry['name'] == 'core/job' or suites == ['state']
    suites += 'threads' # what CI runs under ThreadSanitizer
  endif
  test(entry['name'], program, suite: suites, protocol: 'tap', env: test_env, depends: locales, timeout: 120)
endforeach

foreach script : script_tests
  test(script, python, args: files(script), suite: script.split('/')[0], protocol: 'tap', env: test_env,
       depends: test_depends, timeout: 600)
endforeach

foreach tour : tours
  test('tour/' + tour, python, args: [files('window/test_tour.py'), tour], suite: 'tour', protocol: 'tap', env: test_env,
       depends: test_depends, timeout: 900, priority: 1)
endforeach

foreach entry : benchmarks
  if entry.has_key('script')
    benchmark(entry['name'], python, args: files(entry['script']), env: test_env, depends: test_depends,
              timeout: 1800, verbose: true)
  else
    program = executable('bench_' + entry['name'].underscorify(), entry['source'],
                         dependencies: [support_dep, entry.get('dependencies', [])])
    benchmark(entry['name'], program, env: test_env, timeout: 1800, verbose: true)
  endif
endforeach
