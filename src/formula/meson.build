core_sources += files('constants.c', 'differentiate.c', 'enclose.c', 'evaluate.c', 'functions.c', 'lexer.c', 'name.c',
                      'notation.c', 'parse.c', 'readings.c', 'round_off.c', 'switches.c', 'tape.c', 'token.c',
                      'unknown.c', 'words.c')
