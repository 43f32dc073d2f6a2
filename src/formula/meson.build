core_sources += files('differentiate.c', 'evaluate.c', 'lexer.c', 'parse.c', 'tape.c')
