#include "app/export/export_source.h"

#include "app/state/writing.h"
#include "app/widgets/canvas_widget.h"
#include "render/canvas/panels.h"

#include <glib/gi18n.h>

static void export_source_clear(ExportSource *export_source)
{
    drawable_unref(export_source->drawable);
    g_free(export_source->parameters);
    document_unref(export_source->document);
}

DEFINE_SHARED(ExportSource, export_source)

static ExportSource *export_source_new(FdgSession *session, const char *title, const Drawable *drawable,
                                       const Solution *solution)
{
    ExportSource *export_source = g_atomic_rc_box_new0(ExportSource);
    *export_source =
        (ExportSource){title, drawable_ref(drawable), solution ? figure_parameters(solution) : NULL,
                       document_ref(session_settled_document(session)), *session_view(session)};
    return export_source;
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

GPtrArray *export_sources_in(GtkWidget *window, FdgSession *session)
{
    g_autoptr(GPtrArray) canvases = g_ptr_array_new();
    find_canvases(window, canvases);
    g_ptr_array_sort(canvases, most_prominent_first);
    const Outcome *outcome = session_settled_outcome(session);
    const Solution *solution =
        outcome && outcome->solution && !outcome->solution->is_preview ? outcome->solution : NULL;

    g_autoptr(GPtrArray) export_sources = g_ptr_array_new_with_free_func((GDestroyNotify)export_source_unref);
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
        ExportSource *export_source =
            export_source_new(session, fdg_canvas_title(FDG_CANVAS(canvas)),
                              fdg_canvas_drawable(FDG_CANVAS(canvas)), stands_alone ? NULL : solution);
        export_source->can_be_animated = is_mesh || is_solution;
        export_source->is_mesh = is_mesh;
        export_source->can_be_a_page = is_mesh || is_solution || is_named(canvas, "matrix_canvas");
        export_source->page_subject = is_mesh ? WEB_MESH : is_solution ? WEB_SOLUTION : WEB_MATRIX;
        if (is_mesh)
            export_source->parameters = figure_mesh_parameters(export_source->document);
        if (export_source->can_be_animated)
            panes[is_solution] = export_source->drawable;
        g_ptr_array_add(export_sources, export_source);
    }
    if (panes[0] && panes[1]) {
        g_autoptr(Drawable) both = panels_new(panes, 2, solution->flat->mesh->dim == 1 ? 4 : 1);
        ExportSource *export_source = export_source_new(session, _("Mesh and solution"), both, solution);
        export_source->can_be_a_page = true;
        export_source->page_subject = WEB_MESH_AND_SOLUTION;
        g_ptr_array_add(export_sources, export_source);
    }
    if (export_sources->len > 0)
        return g_steal_pointer(&export_sources);
    session_solution_to_export(session);
    return NULL;
}

Figure export_source_figure(const ExportSource *export_source)
{
    return (Figure){export_source->drawable, export_source->parameters, export_source->document,
                    &export_source->view};
}

typedef struct {
    Writing writing;
    ExportSource *export_source;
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
    const Figure figure = export_source_figure(self->export_source);
    if (self->is_animation)
        return animation_write(&self->animation, figure.document, figure.view, &self->options, writing->path,
                               progress, error);
    return figure_write(&figure, &self->options, writing->path, progress, error);
}

static void clear_figure(Writing *writing)
{
    FigureWriting *self = (FigureWriting *)writing;
    export_source_unref(self->export_source);
    g_free(self->title);
    g_clear_pointer(&self->png, g_bytes_unref);
}

static FigureWriting *figure_writing_new(const ExportSource *export_source, const FigureOptions *options)
{
    FigureWriting *self = g_new0(FigureWriting, 1);
    *self = (FigureWriting){{.write = write_figure, .clear = clear_figure},
                            export_source_ref(export_source),
                            *options,
                            g_strdup(options->title)};
    self->options.title = self->title;
    return self;
}

void export_source_write(const ExportSource *export_source, FdgSession *session, const FigureOptions *options,
                         const Animation *animation, const char *path)
{
    FigureWriting *self = figure_writing_new(export_source, options);
    self->is_animation = animation != NULL;
    if (animation)
        self->animation = *animation;
    session_write(session, &self->writing, path);
}

static bool render_copy(const Writing *writing, Progress *progress, GError **error)
{
    FigureWriting *self = (FigureWriting *)writing;
    const Figure figure = export_source_figure(self->export_source);
    self->png = figure_render(&figure, &self->options, FIGURE_PNG, progress, error);
    return self->png != NULL;
}

static void deliver_copy(Writing *writing)
{
    const FigureWriting *self = (const FigureWriting *)writing;
    g_autoptr(GdkContentProvider) content = gdk_content_provider_new_for_bytes("image/png", self->png);
    gdk_clipboard_set_content(self->clipboard, content);
    session_show_message(writing->session, MESSAGE_TOAST, _("Copied the picture"));
}

void export_source_copy(const ExportSource *export_source, FdgSession *session, const FigureOptions *options,
                        GdkClipboard *clipboard)
{
    FigureWriting *self = figure_writing_new(export_source, options);
    self->writing.write = render_copy;
    self->writing.deliver = deliver_copy;
    self->clipboard = clipboard;
    self->options.embeds_project = false;
    session_write(session, &self->writing, NULL);
}
