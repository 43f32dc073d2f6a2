/* What a web page is to hold. */
#pragma once

#include "render/figure/subject.h"

enum {
    WEB_USUAL_STOPS = 25, /* a quarter of a unit of p apart */
    WEB_MAX_STOPS = 97,
};

typedef enum { WEB_SOLUTION, WEB_MESH, WEB_MATRIX, WEB_MESH_AND_SOLUTION } WebSubject;

/* What has to be solved for it. */
static inline SubjectKind web_subject_kind(WebSubject subject)
{
    return subject == WEB_MESH ? SUBJECT_MESH : subject == WEB_MATRIX ? SUBJECT_MATRIX : SUBJECT_SOLUTION;
}

typedef struct {
    FigureOptions
        figure;  /* its title, what it shows, and `embeds_project`; the reader's screen decides the rest */
    int n_stops; /* of the J_min slider; with 1 there is no slider */
} WebOptions;
