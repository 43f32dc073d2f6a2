foreach name : ['base', 'flatten', 'formula', 'mesh', 'solve']
  c_tests += {'name': 'core/' + name, 'source': files('test_' + name + '.c')}
endforeach
