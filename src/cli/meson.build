problem_options_sources = files('arguments.c', 'penalty_options.c', 'problem_options.c', 'terminal.c')
cli_sources = problem_options_sources + files(
  'animate.c',
  'figure.c',
  'figure_arguments.c',
  'flatten.c',
  'info.c',
  'main.c',
  'report.c',
  'site.c',
  'solve.c',
  'study.c',
  'sweep.c',
  'warnings.c',
  'web_pages.c',
)
