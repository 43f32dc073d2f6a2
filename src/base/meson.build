core_sources += files(
  'atomic_file.c',
  'child_process.c',
  'error.c',
  'job.c',
  'memory.c',
  'number.c',
  'parallel.c',
  'platform.c',
  'progress.c',
  'startup.c',
  'termination.c',
)
