script_tests += ['cli/test_solve.py']
