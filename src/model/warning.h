/* What the user is told when a result may not be what was meant. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    WARNING_PENALTY,   /* the penalty spoils the solution */
    WARNING_NUMERICAL, /* round-off, or softened cells */
    WARNING_READING,   /* how a formula of the problem was read */
    WARNING_PROBLEM,   /* any other fault in what was posed */
} WarningKind;

/* A cure that is one option on the command line and one click in the window. Any other is part of the text.
 */
typedef enum { CURE_NONE, CURE_FIT_PENALTY, CURE_DROP_EXACT } Cure;

typedef struct {
    WarningKind kind;
    Cure cure;
    char *text;        /* translated, plain */
    const char *brief; /* the same in two or three words, or NULL; every warning of a solve has it */
} Warning;

/* An array of Warning *. */
GPtrArray *warnings_new(void);
void warnings_add(GPtrArray *warnings, WarningKind kind, Cure cure, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
/* Gives the last warning its brief, which must outlive it. */
void warnings_set_brief(GPtrArray *warnings, const char *brief);
void warnings_add_all(GPtrArray *warnings, const GPtrArray *more);
/* The texts of one kind as a paragraph, or NULL. */
char *warnings_join(const GPtrArray *warnings, WarningKind kind);
bool warnings_offer(const GPtrArray *warnings, Cure cure);
