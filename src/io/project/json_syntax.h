/* The grammar of JSON (RFC 8259). Private to this folder. */
#pragma once

#include <glib.h>
#include <stdbool.h>

static inline const char *json_skip_space(const char *at)
{
    while (*at == ' ' || *at == '\n' || *at == '\r' || *at == '\t')
        at++;
    return at;
}

/* These move *at past what they read. If they fail it is left at the fault. */
bool json_scan_value(const char **at, int depth_left);
/* Appends the string's characters to `decoded`, unless that is NULL. */
bool json_scan_string(const char **at, GString *decoded);
