/* Private to the scanner: what lies between tokens. */
#pragma once

#include "io/read/scanner.h"

void scan_report_progress(Scanner *in);

static inline bool is_line_end(char c)
{
    return c == '\n' || c == '\r';
}

/* DOS ends a file with Ctrl-Z. */
static inline bool is_space(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r') || c == '\x1a';
}

static inline void scan_keep_pace(Scanner *in)
{
    if (G_UNLIKELY(in->at > in->next_report) && !in->error)
        scan_report_progress(in);
}

static inline void scan_skip_space(Scanner *in)
{
    scan_keep_pace(in);
    const char *at = in->at;
    if (G_LIKELY(in->end - at >= 2 && at[0] == ' ' && at[1] > '#')) {
        in->at++;
        return;
    }
    for (bool is_comment = false; at < in->end; at++) {
        if (is_line_end(*at)) {
            if (in->stays_on_line)
                break;
            is_comment = false;
        } else if (*at == '#') {
            is_comment = true;
        } else if (!is_comment && !is_space(*at)) {
            break;
        }
    }
    in->at = at;
}
