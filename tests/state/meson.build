held_jobs_dep = declare_dependency(
  link_whole: static_library('held_jobs', 'held_jobs.c', 'user.c', dependencies: support_dep, build_by_default: false),
  link_args: ['-Wl,--wrap=g_thread_pool_push', '-Wl,--wrap=fsync'],
  dependencies: state_dep,
)
foreach name : ['edits', 'files', 'any_order', 'comparison', 'posing', 'lessons', 'remark', 'slider_range']
  c_tests += {'name': 'state/' + name, 'source': files('test_' + name + '.c'), 'dependencies': held_jobs_dep}
endforeach
