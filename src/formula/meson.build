core_sources += files('constants.c', 'differentiate.c', 'enclose.c', 'evaluate.c', 'lexer.c', 'parse.c', 'readings.c',
                      'round_off.c', 'switches.c', 'tape.c')
