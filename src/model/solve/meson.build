core_sources += files(
  'bands.c',
  'beta_sweep.c',
  'budget.c',
  'figures.c',
  'linear.c',
  'pipeline.c',
  'series.c',
  'slider_model.c',
  'study.c',
  'sweep.c',
  'training.c',
)
