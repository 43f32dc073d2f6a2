script_tests += ['cli/test_checks.py', 'cli/test_convection.py', 'cli/test_penalty.py', 'cli/test_problems.py', 'cli/test_released.py', 'cli/test_series.py', 'cli/test_signals.py', 'cli/test_solve.py']
c_tests += {'name': 'cli/settings', 'source': files('test_settings.c') + problem_options_sources, 'dependencies': state_dep}
