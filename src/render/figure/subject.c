#include "render/figure/subject.h"

#include "model/comparison.h"
#include "render/views.h"

static Solution *solve_again(const Document *document, const Solution *previous, Progress *progress,
                             GError **error)
{
    if (previous && previous->document == document)
        return solution_ref(previous);
    return solve(document, previous, progress, error);
}

Subject *subject_new(SubjectKind kind, const Document *document, const View *view, const Subject *previous,
                     Progress *progress, GError **error)
{
    g_autoptr(Subject) subject = g_new0(Subject, 1);
    *subject = (Subject){kind, document_ref(document)};
    if (kind != SUBJECT_MESH || document->method.beta > 0) {
        subject->solution = solve_again(document, previous ? previous->solution : NULL, progress, error);
        if (!subject->solution)
            return NULL;
    }
    g_autoptr(Document) other =
        kind == SUBJECT_SOLUTION ? comparison_document(document, view->comparison) : NULL;
    if (other) {
        subject->other = previous && previous->document == document
                             ? solution_ref(previous->other)
                             : solve(other, previous ? previous->other : NULL, progress, error);
        if (!subject->other)
            return NULL;
    }
    return g_steal_pointer(&subject);
}

void subject_free(Subject *subject)
{
    if (!subject)
        return;
    document_unref(subject->document);
    solution_unref(subject->solution);
    solution_unref(subject->other);
    g_free(subject);
}

Drawable *subject_drawable(const Subject *subject, const View *view)
{
    if (subject->kind == SUBJECT_MESH)
        return view_of_mesh(subject->document, subject->solution, view, NULL);
    return view_of_solution(subject->solution, subject->other, view, NULL);
}

char *subject_parameters(const Subject *subject)
{
    return subject->kind == SUBJECT_MESH ? figure_mesh_parameters(subject->document)
                                         : figure_parameters(subject->solution);
}
