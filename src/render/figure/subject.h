/* What a figure of a project shows, solved as far as that needs. */
#pragma once

#include "render/figure/figure.h"

typedef enum { SUBJECT_SOLUTION, SUBJECT_MESH, N_SUBJECTS } SubjectKind;

typedef struct {
    SubjectKind kind;
    Document *document;
    Solution *solution; /* NULL for a mesh that can be drawn without one */
    Solution *other;    /* what the view compares it with, or NULL */
} Subject;

/* `previous`, which may be NULL, saves work. */
Subject *subject_new(SubjectKind kind, const Document *document, const View *view, const Subject *previous,
                     Progress *progress, GError **error);
void subject_free(Subject *subject);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Subject, subject_free)

/* As in the window. */
Drawable *subject_drawable(const Subject *subject, const View *view);
/* For Figure.parameters. */
char *subject_parameters(const Subject *subject);
