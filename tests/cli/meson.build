script_tests += ['cli/test_series.py', 'cli/test_signals.py', 'cli/test_solve.py']
