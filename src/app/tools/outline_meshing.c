#include "app/tools/outline_meshing.h"

#include "app/state/changes.h"
#include "app/tools/tool.h"
#include "io/mesher/gmsh_mesher.h"
#include "model/edit/edit_document.h"

typedef struct {
    Change change;
    Outline *outline;
} Remeshing;

typedef struct {
    Change change;
    double mesh_size;
} Resizing;

/* The outline that Gmsh is working on is shown already. */
#define PENDING_KEY "pending-outline"

static Document *meshed(const Outline *outline, const Document *document, Progress *progress, GError **error)
{
    g_autoptr(MeshGroups) cells = NULL;
    g_autoptr(Mesh) mesh = gmsh_mesh_shapes(outline, &cells, progress, error);
    if (!mesh)
        return NULL;
    return document_remeshed(document, outline->n_shapes > 0 ? outline : NULL, mesh, cells);
}

static Document *remesh(const Change *change, const Document *document, Progress *progress, GError **error)
{
    return meshed(((const Remeshing *)change)->outline, document, progress, error);
}

static void clear_remeshing(Change *change)
{
    outline_unref(((Remeshing *)change)->outline);
}

void outline_start_meshing(FdgSession *session, const Outline *outline)
{
    Remeshing *remeshing = g_new0(Remeshing, 1);
    *remeshing =
        (Remeshing){{remesh, clear_remeshing, .prepare_view = hold_mesh_frame, .is_always_slow = true},
                    outline_ref(outline)};
    g_object_set_data_full(G_OBJECT(session), PENDING_KEY, outline_ref(outline),
                           (GDestroyNotify)outline_unref);
    session_change(session, &remeshing->change);
}

const Outline *present_outline(FdgSession *session)
{
    if (!job_slot_is_busy(session_slot(session, TASK_CHANGING)))
        g_object_set_data(G_OBJECT(session), PENDING_KEY, NULL);
    const Outline *pending = g_object_get_data(G_OBJECT(session), PENDING_KEY);
    return pending ? pending : session_document(session)->outline;
}

static Document *resize(const Change *change, const Document *document, Progress *progress, GError **error)
{
    if (!document->outline)
        return NULL;
    g_autoptr(Outline) resized =
        outline_with_mesh_size(document->outline, ((const Resizing *)change)->mesh_size);
    return meshed(resized, document, progress, error);
}

void outline_tool_resize(FdgSession *session, double mesh_size)
{
    Resizing *resizing = g_new0(Resizing, 1);
    *resizing = (Resizing){{resize, .prepare_view = hold_mesh_frame, .is_always_slow = true}, mesh_size};
    session_change(session, &resizing->change);
}
