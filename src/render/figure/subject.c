#include "render/figure/subject.h"

#include "base/error.h"
#include "model/comparison.h"
#include "model/solve/flux_field.h"
#include "render/picture/matrix_picture.h"
#include "render/picture/views.h"

static void subject_clear(Subject *subject)
{
    document_unref(subject->document);
    solution_unref(subject->solution);
    solution_unref(subject->other);
}

DEFINE_SHARED(Subject, subject)

Subject *subject_new(SubjectKind kind, const Document *document, const View *view, const Subject *previous,
                     Progress *progress, GError **error)
{
    if (previous && previous->document == document)
        return subject_ref(previous);
    g_autoptr(Subject) subject = g_atomic_rc_box_new0(Subject);
    *subject = (Subject){kind, document_ref(document)};
    if (kind != SUBJECT_MESH || method_is_thick(document->method)) {
        subject->solution = solve(document, previous ? previous->solution : NULL, progress, error);
        if (!subject->solution)
            return NULL;
    }
    const char *lack = kind == SUBJECT_SOLUTION && view->field == FIELD_IMBALANCE
                           ? solution_lacks_imbalances(subject->solution)
                           : NULL;
    if (lack) {
        error_set(error, ERROR_USAGE, "%s", lack);
        return NULL;
    }
    g_autoptr(Document) other =
        kind == SUBJECT_SOLUTION ? comparison_document(document, view->comparison) : NULL;
    if (other) {
        subject->other = solve(other, previous ? previous->other : NULL, progress, error);
        if (!subject->other)
            return NULL;
    }
    return g_steal_pointer(&subject);
}

Drawable *subject_drawable(const Subject *subject, const View *view)
{
    if (subject->kind == SUBJECT_MESH)
        return view_of_mesh(subject->document, subject->solution, view, NULL);
    if (subject->kind == SUBJECT_MATRIX)
        return view_of_matrix(subject->solution, view);
    return view_of_solution(subject->solution, subject->other, view, NULL);
}

char *subject_parameters(const Subject *subject)
{
    return subject->kind == SUBJECT_MESH ? figure_mesh_parameters(subject->document)
                                         : figure_parameters(subject->solution);
}
