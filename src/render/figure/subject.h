/* What a figure of a project shows, solved as far as that needs. */
#pragma once

#include "render/figure/figure.h"

typedef enum { SUBJECT_SOLUTION, SUBJECT_MESH, SUBJECT_MATRIX, N_SUBJECTS } SubjectKind;

typedef struct {
    SubjectKind kind;
    Document *document;
    Solution *solution; /* NULL for a mesh that can be drawn without one */
    Solution *other;    /* what the view compares it with, or NULL */
} Subject;

DECLARE_SHARED(Subject, subject)

/* `previous` saves work. It is NULL, or of the same kind and with the same comparison. */
Subject *subject_new(SubjectKind kind, const Document *document, const View *view, const Subject *previous,
                     Progress *progress, GError **error);

/* As in the window. */
Drawable *subject_drawable(const Subject *subject, const View *view);
/* For Figure.parameters. */
char *subject_parameters(const Subject *subject);
