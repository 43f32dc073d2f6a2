/* The entries of the Export menu. */
#include "app/window/window_private.h"

#include "app/export/export_dialog.h"
#include "app/state/writing.h"
#include "app/widgets/file_dialog.h"
#include "io/write/export.h"

#include <glib/gi18n.h>

static void show_dialog(GObject *window, G_GNUC_UNUSED const char *path)
{
    g_autoptr(GPtrArray) export_sources = export_sources_in(GTK_WIDGET(window), FDG_WINDOW(window)->session);
    FdgLessonPlayer *player = FDG_WINDOW(window)->player;
    int step = 0;
    if (export_sources)
        export_dialog_show(GTK_WINDOW(window), FDG_WINDOW(window)->session, export_sources,
                           player ? lesson_player_lesson(player, &step) : NULL);
}

WINDOW_ACTION(export_figure)
{
    session_export(FDG_WINDOW(window)->session, EXPORT_OF_SOLUTION, show_dialog, window, NULL);
}

/* For a quick picture: the default size, on the window's own ground. */
static FigureOptions options_of_the_view(void)
{
    FigureOptions options = figure_options_default();
    options.background =
        adw_style_manager_get_dark(adw_style_manager_get_default()) ? BACKGROUND_DARK : BACKGROUND_WHITE;
    return options;
}

/* With a NULL path, to the clipboard. */
static void start_view(GObject *window, const char *path)
{
    FdgSession *session = FDG_WINDOW(window)->session;
    g_autoptr(GPtrArray) export_sources = export_sources_in(GTK_WIDGET(window), session);
    const FigureOptions options = options_of_the_view();
    if (export_sources && path)
        export_source_write(export_sources->pdata[0], session, &options, NULL, path);
    else if (export_sources)
        export_source_copy(export_sources->pdata[0], session, &options,
                           gtk_widget_get_clipboard(GTK_WIDGET(window)));
}

static void write_view(GtkWidget *window, const char *path)
{
    session_export(FDG_WINDOW(window)->session, EXPORT_OF_SOLUTION, start_view, G_OBJECT(window), path);
}

WINDOW_ACTION(copy_view)
{
    write_view(window, NULL);
}

typedef struct {
    Writing writing;
    Document *document;
    double thickness;
    Solution *solution; /* NULL for the mesh */
} DataWriting;

static bool write_data(const Writing *writing, Progress *progress, GError **error)
{
    const DataWriting *data = (const DataWriting *)writing;
    return data->solution ? export_solution(data->solution, writing->path, progress, error)
                          : export_flat_mesh(data->document, data->thickness, writing->path, progress, error);
}

static void clear_data(Writing *writing)
{
    document_unref(((DataWriting *)writing)->document);
    solution_unref(((DataWriting *)writing)->solution);
}

static void start_writing(FdgSession *session, const Solution *solution, const char *path)
{
    const View *view = session_view(session);
    DataWriting *data = g_new0(DataWriting, 1);
    *data = (DataWriting){{.write = write_data, .clear = clear_data},
                          document_ref(session_settled_document(session)),
                          view->flat_style == FLAT_THICKENED ? view->thickness : 0,
                          solution_ref(solution)};
    session_write(session, &data->writing, path);
}

static void start_mesh(GObject *window, const char *path)
{
    start_writing(FDG_WINDOW(window)->session, NULL, path);
}

static void write_mesh(GtkWidget *window, const char *path)
{
    session_export(FDG_WINDOW(window)->session, EXPORT_OF_DOCUMENT, start_mesh, G_OBJECT(window), path);
}

static void start_solution(GObject *window, const char *path)
{
    const Solution *solution = session_solution_to_export(FDG_WINDOW(window)->session);
    if (solution)
        start_writing(FDG_WINDOW(window)->session, solution, path);
}

static void write_solution(GtkWidget *window, const char *path)
{
    session_export(FDG_WINDOW(window)->session, EXPORT_OF_SOLUTION, start_solution, G_OBJECT(window), path);
}

/* The name is not the input's own, which an export in the same format would replace. */
static void ask(FdgWindow *window, const char *title, const char *ending, const char *const *suffixes,
                void (*write)(GtkWidget *window, const char *path))
{
    g_autofree char *stem = session_file_stem(window->session);
    g_autofree char *name = g_strconcat(stem, ending, NULL);
    file_dialog_ask(GTK_WIDGET(window), (FileQuestion){title, name, suffixes}, write);
}

WINDOW_ACTION(save_view)
{
    ask(window, _("Save the View"), "", (const char *[]){".png", NULL}, write_view);
}

WINDOW_ACTION(export_mesh)
{
    const bool is_thick = session_view(FDG_WINDOW(window)->session)->flat_style == FLAT_THICKENED;
    ask(window, is_thick ? _("Export the Mesh, Thickened as Shown") : _("Export the Mesh with Flat Elements"),
        "-flat", flat_mesh_suffixes, write_mesh);
}

WINDOW_ACTION(export_values)
{
    ask(window, _("Export the Solution"), "-solution", (const char *[]){".vtu", ".msh", ".csv", NULL},
        write_solution);
}

WINDOW_ACTION(export_matrix)
{
    ask(window, _("Export the Matrix"), "", (const char *[]){".mtx", NULL}, write_solution);
}

static const GActionEntry actions[] = {
    {"export-figure", export_figure}, {"save-view", save_view},           {"copy-view", copy_view},
    {"export-mesh", export_mesh},     {"export-solution", export_values}, {"export-matrix", export_matrix},
};

static void refresh(FdgWindow *window, Changes changes)
{
    const bool may_have_mesh =
        session_document(window->session)->mesh->n_cells > 0 || session_has_waiting(window->session);
    for (size_t i = 0; changes & (CHANGED_DOCUMENT | CHANGED_STATUS) && i < G_N_ELEMENTS(actions); i++)
        window_enable(window, actions[i].name, may_have_mesh);
}

void export_actions_add(FdgWindow *window)
{
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    session_watch(window->session, refresh, window);
}
