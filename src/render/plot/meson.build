render_sources += files(
  'axes.c',
  'colour_bar.c',
  'legend.c',
  'plot.c',
  'slider_strip.c',
  'slope_triangle.c',
  'ticks.c',
)
