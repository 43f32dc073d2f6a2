script_tests += ['tree/test_tree.py', 'tree/test_layers.py', 'tree/test_ci.py', 'tree/test_docs.py', 'tree/test_translations.py']
