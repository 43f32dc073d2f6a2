/* How large a web page gets, and what to do about that. */
#pragma once

#include "model/document.h"
#include "model/view.h"
#include "render/web/options.h"

#define WEB_LARGE_BYTES 5e6 /* above this, fewer stops are offered */
#define WEB_MAX_BYTES 100e6

/* In bytes. */
typedef struct {
    double fixed, per_stop;
} WebSize;

static inline double web_size_at(WebSize size, int n_stops)
{
    return size.fixed + n_stops * size.per_stop;
}

/* Instant, and rough: for one figure. */
WebSize web_size_estimate(const Document *document, const View *view, WebSubject subject,
                          const WebOptions *options);

/* In the same proportion, so that it comes to `bytes` with so many stops. */
WebSize web_size_scaled(WebSize size, int n_stops, double bytes);

/* "1.2 MB" */
char *web_size_text(double bytes);

/* For a large page: fewer stops that fall on round values of p, as many as keep it small if any do. Else
 * `n_stops`. */
int web_size_fewer_stops(WebSize size, int n_stops);
/* Tells of a large page and of those fewer stops. NULL if it is not large. */
char *web_size_advice(WebSize size, int n_stops);

/* False, with that advice, beyond WEB_MAX_BYTES. */
bool web_size_check(WebSize size, int n_stops, GError **error);
