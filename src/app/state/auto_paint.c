#include "app/state/auto_paint.h"

#include "app/state/changes.h"
#include "base/number.h"
#include "model/solve/auto_dg.h"

#include <glib/gi18n.h>

typedef struct {
    int needed, if_all_dg;
    bool is_as_before;
} Unknowns;

typedef struct {
    Change change;
    FdgSession *session;
    Unknowns *unknowns; /* filled in by the worker */
} AutoPaint;

static Document *paint(const Change *change, const Document *document, Progress *progress, GError **error)
{
    Document *painted = document_with_dg_where_needed(document, progress, error);
    g_autoptr(FlatMesh) flat = painted ? flatten(painted->mesh, painted->painting) : NULL;
    if (flat)
        *((const AutoPaint *)change)->unknowns =
            (Unknowns){flat->n_unknowns, all_dg_unknowns(flat->mesh),
                       painting_equal(painted->painting, document->painting, flat->mesh)};
    return painted;
}

static void report(const Change *change, const GError *error)
{
    const AutoPaint *self = (const AutoPaint *)change;
    const Unknowns count = *self->unknowns;
    if (error)
        session_show_message(self->session, MESSAGE_ERROR, "%s", error->message);
    else if (count.is_as_before)
        session_show_message(self->session, MESSAGE_TOAST, _("DG is already just where it is needed."));
    else
        session_show_message(self->session, MESSAGE_TOAST, _("Unknowns: %s in place of %s, which saves %s."),
                             number_count(count.needed).text, number_count(count.if_all_dg).text,
                             number_percent(1 - (double)count.needed / count.if_all_dg).text);
}

static void clear(Change *change)
{
    g_free(((AutoPaint *)change)->unknowns);
}

void session_paint_where_needed(FdgSession *session)
{
    AutoPaint *self = g_new0(AutoPaint, 1);
    *self = (AutoPaint){{paint, clear, report, .is_always_slow = true}, session, g_new0(Unknowns, 1)};
    session_change(session, &self->change);
}
