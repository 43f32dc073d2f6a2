script_tests += ['tree/test_tree.py']
