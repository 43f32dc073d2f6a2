# From the bottom up: a folder includes only those named before it.
render_sources = []
subdir('basics')
subdir('scene')
subdir('canvas')
subdir('plot')
subdir('overlay')
subdir('picture')
subdir('painter')
subdir('figure')
subdir('web')
