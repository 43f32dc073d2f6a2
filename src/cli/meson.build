cli_sources = files(
  'animate.c',
  'arguments.c',
  'figure.c',
  'flatten.c',
  'info.c',
  'main.c',
  'problem_options.c',
  'report.c',
  'solve.c',
  'study.c',
  'sweep.c',
  'terminal.c',
)
