foreach name : ['index']
  c_tests += {'name': 'edit/' + name, 'source': files('test_' + name + '.c')}
endforeach
