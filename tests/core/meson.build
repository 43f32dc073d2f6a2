foreach name : ['base', 'flatten', 'formula', 'formula_constants', 'formula_spellings', 'job', 'mesh', 'metis', 'presets', 'sides', 'solve']
  c_tests += {'name': 'core/' + name, 'source': files('test_' + name + '.c')}
endforeach
