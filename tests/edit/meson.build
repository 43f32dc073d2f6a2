edit_support_dep = declare_dependency(
  link_with: static_library('edit_support', 'brute_force.c', 'documents.c', dependencies: support_dep, build_by_default: false),
)
foreach name : ['edit', 'entries', 'index', 'materials', 'outline', 'project', 'random_edits', 'stitched']
  c_tests += {'name': 'edit/' + name, 'source': files('test_' + name + '.c'), 'dependencies': edit_support_dep}
endforeach
benchmarks += {'name': 'hover', 'source': files('../bench/hover.c')}
