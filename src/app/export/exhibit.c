#include "app/export/exhibit.h"

#include "app/state/writing.h"
#include "app/widgets/canvas_widget.h"
#include "render/canvas/panels.h"

#include <glib/gi18n.h>

static void exhibit_clear(Exhibit *exhibit)
{
    drawable_unref(exhibit->drawable);
    g_free(exhibit->parameters);
    document_unref(exhibit->document);
}

DEFINE_SHARED(Exhibit, exhibit)

static Exhibit *exhibit_new(FdgSession *session, const char *title, const Drawable *drawable,
                            const Solution *solution)
{
    Exhibit *exhibit = g_atomic_rc_box_new0(Exhibit);
    *exhibit = (Exhibit){title, drawable_ref(drawable), solution ? figure_parameters(solution) : NULL,
                         document_ref(session_settled_document(session)), *session_view(session)};
    return exhibit;
}

static void find_canvases(GtkWidget *widget, GPtrArray *canvases)
{
    if (FDG_IS_CANVAS(widget) && fdg_canvas_title(FDG_CANVAS(widget)) &&
        fdg_canvas_drawable(FDG_CANVAS(widget)))
        g_ptr_array_add(canvases, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        find_canvases(child, canvases);
}

static bool is_named(GtkWidget *canvas, const char *id)
{
    return g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(canvas)), id) == 0;
}

/* Pictures on screen come first, and of those the solution. */
static int prominence(GtkWidget *canvas)
{
    return 2 * gtk_widget_get_mapped(canvas) + is_named(canvas, "solution_canvas");
}

static int most_prominent_first(gconstpointer a, gconstpointer b)
{
    return prominence(*(GtkWidget *const *)b) - prominence(*(GtkWidget *const *)a);
}

GPtrArray *exhibits_in(GtkWidget *window, FdgSession *session)
{
    g_autoptr(GPtrArray) canvases = g_ptr_array_new();
    find_canvases(window, canvases);
    g_ptr_array_sort(canvases, most_prominent_first);
    const Outcome *outcome = session_settled_outcome(session);
    const Solution *solution =
        outcome && outcome->solution && !outcome->solution->is_preview ? outcome->solution : NULL;

    g_autoptr(GPtrArray) exhibits = g_ptr_array_new_with_free_func((GDestroyNotify)exhibit_unref);
    Drawable *panes[2] = {NULL, NULL};
    for (guint i = 0; i < canvases->len; i++) {
        GtkWidget *canvas = canvases->pdata[i];
        const bool is_mesh = is_named(canvas, "mesh_canvas"),
                   is_solution = is_named(canvas, "solution_canvas");
        const bool stands_alone = is_mesh || is_named(canvas, "study_canvas");
        if (!solution && !stands_alone) {
            if (i == 0 && !outcome)
                break;
            continue;
        }
        Exhibit *exhibit =
            exhibit_new(session, fdg_canvas_title(FDG_CANVAS(canvas)),
                        fdg_canvas_drawable(FDG_CANVAS(canvas)), stands_alone ? NULL : solution);
        exhibit->can_be_animated = is_mesh || is_solution;
        exhibit->is_mesh = is_mesh;
        if (is_mesh)
            exhibit->parameters = figure_mesh_parameters(exhibit->document);
        if (exhibit->can_be_animated)
            panes[is_solution] = exhibit->drawable;
        g_ptr_array_add(exhibits, exhibit);
    }
    if (panes[0] && panes[1]) {
        g_autoptr(Drawable) both = panels_new(panes, 2, solution->flat->mesh->dim == 1 ? 4 : 1);
        g_ptr_array_add(exhibits, exhibit_new(session, _("Mesh and solution"), both, solution));
    }
    if (exhibits->len > 0)
        return g_steal_pointer(&exhibits);
    session_solution_to_export(session);
    return NULL;
}

Figure exhibit_figure(const Exhibit *exhibit)
{
    return (Figure){exhibit->drawable, exhibit->parameters, exhibit->document, &exhibit->view};
}

typedef struct {
    Writing writing;
    Exhibit *exhibit;
    FigureOptions options;
    char *title;
    bool is_animation;
    Animation animation;
    GdkClipboard *clipboard; /* for a copy, with */
    GBytes *png;
} FigureWriting;

static bool write_figure(const Writing *writing, Progress *progress, GError **error)
{
    const FigureWriting *self = (const FigureWriting *)writing;
    const Figure figure = exhibit_figure(self->exhibit);
    if (self->is_animation)
        return animation_write(&self->animation, figure.document, figure.view, &self->options, writing->path,
                               progress, error);
    return figure_write(&figure, &self->options, writing->path, progress, error);
}

static void clear_figure(Writing *writing)
{
    FigureWriting *self = (FigureWriting *)writing;
    exhibit_unref(self->exhibit);
    g_free(self->title);
    g_clear_pointer(&self->png, g_bytes_unref);
}

static FigureWriting *figure_writing_new(const Exhibit *exhibit, const FigureOptions *options)
{
    FigureWriting *self = g_new0(FigureWriting, 1);
    *self = (FigureWriting){{.write = write_figure, .clear = clear_figure},
                            exhibit_ref(exhibit),
                            *options,
                            g_strdup(options->title)};
    self->options.title = self->title;
    return self;
}

void exhibit_write(const Exhibit *exhibit, FdgSession *session, const FigureOptions *options,
                   const Animation *animation, const char *path)
{
    FigureWriting *self = figure_writing_new(exhibit, options);
    self->is_animation = animation != NULL;
    if (animation)
        self->animation = *animation;
    session_write(session, &self->writing, path);
}

static bool render_copy(const Writing *writing, Progress *progress, GError **error)
{
    FigureWriting *self = (FigureWriting *)writing;
    const Figure figure = exhibit_figure(self->exhibit);
    self->png = figure_render(&figure, &self->options, FIGURE_PNG, progress, error);
    return self->png != NULL;
}

static void deliver_copy(Writing *writing)
{
    const FigureWriting *self = (const FigureWriting *)writing;
    g_autoptr(GdkContentProvider) content = gdk_content_provider_new_for_bytes("image/png", self->png);
    gdk_clipboard_set_content(self->clipboard, content);
    session_tell(writing->session, TELL_IN_PASSING, _("Copied the picture"));
}

void exhibit_copy(const Exhibit *exhibit, FdgSession *session, const FigureOptions *options,
                  GdkClipboard *clipboard)
{
    FigureWriting *self = figure_writing_new(exhibit, options);
    self->writing.write = render_copy;
    self->writing.deliver = deliver_copy;
    self->clipboard = clipboard;
    self->options.embeds_project = false;
    session_write(session, &self->writing, NULL);
}
