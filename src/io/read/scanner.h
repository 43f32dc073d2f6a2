/* The tokenizer that all readers share. The first error sticks: after it the input seems to have ended and
 * every number is 0, so a reader checks only in its loops. Space and # comments are skipped everywhere. */
#pragma once

#include "base/progress.h"

typedef struct {
    const char *name; /* of the file, for messages */
    const char *start, *at, *end;
    const char *token;  /* where the last token began: the place that a message names */
    int first_line;     /* the number of the line at `start` */
    bool stays_on_line; /* a token must be on the current line; scan_next_line() moves on */
    bool is_binary;     /* the scan_…_as() functions read bytes, not text */
    bool is_swapped;    /* those bytes are in the order opposite to this machine's */
    bool has_binary;    /* some bytes were read, so lines mean nothing */
    bool is_one_line;   /* the input was decoded from what stands at `first_line` */
    bool has_decimal_comma;
    Progress *progress;
    const char *next_report;
    GError *error;
} Scanner;

/* A piece of the input; empty at the end. */
typedef struct {
    const char *text;
    size_t length;
} Word;

/* How a number is stored, if it is binary. */
typedef enum {
    SCALAR_INT8,
    SCALAR_UINT8,
    SCALAR_INT16,
    SCALAR_UINT16,
    SCALAR_INT32,
    SCALAR_UINT32,
    SCALAR_INT64,
    SCALAR_UINT64,
    SCALAR_FLOAT32,
    SCALAR_FLOAT64,
} Scalar;

/* Borrows all its arguments. */
Scanner scanner_new(const char *name, const char *data, size_t length, Progress *progress);
Scanner scanner_of_bytes(const char *name, GBytes *bytes, Progress *progress);
void scanner_clear(Scanner *in);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Scanner, scanner_clear)

static inline bool scan_ok(const Scanner *in)
{
    return !in->error;
}

/* Fails with the file and the line of the last token in front of the message. */
void scan_fail(Scanner *in, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The last token is not `wanted`, a translated phrase; or the line or the file has ended. */
void scan_fail_expecting(Scanner *in, const char *wanted);
void scan_fail_cut_short(Scanner *in);
/* Fails with *error as it is, and takes it over. Does nothing if that is NULL. */
void scan_adopt_error(Scanner *in, GError **error);

/* Whether a token follows. */
bool scan_has_more(Scanner *in);
bool scan_has_number(Scanner *in);
Word scan_word(Scanner *in);
Word scan_peek(Scanner *in);
/* As scan_word(), but # begins no comment. */
Word scan_literal_word(Scanner *in);
/* Takes the next word if it is `keyword`, in either case. */
bool scan_accept(Scanner *in, const char *keyword);
void scan_expect(Scanner *in, const char *keyword);
/* What is left of the line, trimmed. Stops at the very beginning of the next. */
Word scan_rest_of_line(Scanner *in);
/* Skips what is left of the line, and all blank lines and comments after it. */
void scan_next_line(Scanner *in);
/* The number of tokens on the line of the next token, from that on. */
int scan_count_tokens(const Scanner *in);
/* Moves to the next `text`, or stays and is false. */
bool scan_find(Scanner *in, const char *text);

size_t scalar_size(Scalar type);
gint64 scan_integer(Scanner *in);
gint64 scan_integer_as(Scanner *in, Scalar type);
/* An integer from `lowest` to `highest`; `lowest` after a failure. */
int scan_bounded(Scanner *in, Scalar type, int lowest, int highest);
/* Any int: a tag, a marker or a type. */
int scan_tag(Scanner *in);
/* May be infinite or NaN. */
double scan_real_as(Scanner *in, Scalar type);
void scan_skip(Scanner *in, Scalar type, gint64 count);

/* `count`, or 0 and a failure if the rest of the input cannot hold so many entries of `bytes_each`. */
int scan_check_count(Scanner *in, gint64 count, int bytes_each);
int scan_count(Scanner *in, Scalar type, int bytes_each);

/* Both ignore case. */
bool word_is(Word word, const char *keyword);
bool word_begins(Word word, const char *prefix);
/* As one line of UTF-8, without the quotes round it. What is not UTF-8 is taken as Windows-1252. */
char *word_to_text(Word word);
