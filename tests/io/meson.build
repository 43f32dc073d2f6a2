c_tests += {'name': 'io/io', 'source': files('test_io.c')}
script_tests += ['io/test_clean_up.py', 'io/test_formats.py', 'io/test_mutations.py', 'io/test_other_tools.py',
                 'io/test_overlap.py', 'io/test_seams.py', 'io/test_vtk.py', 'shared/test_meshes.py']
benchmarks += {'name': 'load', 'script': 'bench/load.py'}

fuzz_dep = declare_dependency(
  link_with: static_library('fuzz_targets', '../fuzz/targets.c', dependencies: support_dep),
  dependencies: support_dep,
)
test_depends += executable('mutate', '../fuzz/mutate.c', dependencies: fuzz_dep)

if get_option('fuzz')
  foreach target : ['gmsh', 'triangle', 'freefem', 'medit', 'mfem', 'vtk', 'vtu', 'off', 'obj', 'project', 'page', 'lesson', 'formula']
    executable('fuzz_' + target, '../fuzz/libfuzzer.c', dependencies: fuzz_dep,
               c_args: '-DFUZZ_TARGET="@0@"'.format(target), link_args: '-fsanitize=fuzzer')
  endforeach
endif
