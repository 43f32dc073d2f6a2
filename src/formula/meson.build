core_sources += files('differentiate.c', 'enclose.c', 'evaluate.c', 'lexer.c', 'parse.c', 'readings.c', 'switches.c',
                      'tape.c')
