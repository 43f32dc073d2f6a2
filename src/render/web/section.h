/* One live figure of a page: its pictures, sliders and numbers. As it is written it is a still figure at the
 * document's own penalty; ui/web/figure.js brings it to life from the data that follow it. */
#pragma once

#include "render/web/draft.h"

/* All borrowed. */
typedef struct {
    WebSubject subject;
    const Document *document;
    const View *view;
    const Drawable *plot;   /* stands in place of the subject, or is NULL */
    const LessonStep *step; /* may be NULL */
    int number, target;     /* of the step, from 1; and what it inspects */
    const char *prose;      /* HTML that stands beside it, or NULL */
} Section;

bool section_append(Draft *draft, const Section *section, Progress *progress, GError **error);
