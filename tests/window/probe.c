/* The real program, with a peephole for tests: each line on standard input is answered with one line of JSON
 * about the widgets on screen and the session. Tests act only through the pointer and the keyboard. */
#include "acknowledge.h"
#include "app/application.h"
#include "app/widgets/canvas_widget.h"
#include "app/widgets/render_thread.h"
#include "app/window/window.h"
#include "screen_origin.h"

#include <glib-unix.h>
#include <json-glib/json-glib.h>
#include <stdio.h>
#include <unistd.h>

enum { HEARTBEAT_MS = 4 };

static gint64 last_heartbeat, longest_stall;
static int n_solution_frames;
static gint64 first_solution_frame, next_solution_frame; /* next: after the last answer */

static gboolean heartbeat(G_GNUC_UNUSED gpointer data)
{
    const gint64 now = g_get_monotonic_time();
    if (last_heartbeat > 0)
        longest_stall = MAX(longest_stall, now - last_heartbeat);
    last_heartbeat = now;
    return G_SOURCE_CONTINUE;
}

static const char *id_of(GtkWidget *widget)
{
    const char *name = gtk_widget_get_name(widget),
               *id = gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget));
    if (id && !g_str_has_prefix(id, "___"))
        return id;
    return g_str_equal(name, G_OBJECT_TYPE_NAME(widget)) ? "" : name;
}

static gboolean count_frame(G_GNUC_UNUSED GSignalInvocationHint *hint, G_GNUC_UNUSED guint count,
                            const GValue *values, G_GNUC_UNUSED gpointer data)
{
    if (g_str_equal(id_of(g_value_get_object(values)), "solution_canvas")) {
        if (next_solution_frame == 0)
            next_solution_frame = g_get_monotonic_time();
        if (n_solution_frames++ == 0)
            first_solution_frame = next_solution_frame;
    }
    return TRUE;
}

static JsonArray *numbers(const double *values, int count)
{
    JsonArray *array = json_array_new();
    for (int i = 0; i < count; i++)
        json_array_add_double_element(array, values[i]);
    return array;
}

static bool is_clipped(GtkWidget *widget, PangoLayout *layout)
{
    int width = 0, height = 0;
    pango_layout_get_pixel_size(layout, &width, &height);
    return pango_layout_is_ellipsized(layout) || width > gtk_widget_get_width(widget) + 1 ||
           height > gtk_widget_get_height(widget) + 1;
}

static void describe_content(GtkWidget *widget, JsonObject *entry)
{
    if (GTK_IS_LABEL(widget)) {
        json_object_set_string_member(entry, "text", gtk_label_get_text(GTK_LABEL(widget)));
        json_object_set_boolean_member(entry, "clipped",
                                       is_clipped(widget, gtk_label_get_layout(GTK_LABEL(widget))));
    } else if (GTK_IS_INSCRIPTION(widget)) {
        const char *text = gtk_inscription_get_text(GTK_INSCRIPTION(widget));
        g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, text);
        json_object_set_string_member(entry, "text", text);
        json_object_set_boolean_member(entry, "clipped", is_clipped(widget, layout));
    } else if (GTK_IS_EDITABLE(widget)) {
        json_object_set_string_member(entry, "text", gtk_editable_get_text(GTK_EDITABLE(widget)));
    } else if (GTK_IS_RANGE(widget)) {
        json_object_set_double_member(entry, "value", gtk_range_get_value(GTK_RANGE(widget)));
    } else if (FDG_IS_CANVAS(widget)) {
        const Shown *shown = fdg_canvas_shown(FDG_CANVAS(widget));
        if (shown->scene) {
            const Point origin = project_mesh_point(&shown->surface.projection, vec3(0, 0, 0));
            json_object_set_array_member(
                entry, "plan",
                numbers((double[]){origin.x, origin.y, 1 / projection_unit(&shown->surface.projection)}, 3));
            json_object_set_array_member(
                entry, "range", numbers((double[]){shown->surface.range.low, shown->surface.range.high}, 2));
        }
    }
}

static void describe_widgets(GtkWidget *widget, Point origin, int parent, JsonArray *list)
{
    graphene_rect_t bounds;
    /* A tooltip comes when it likes, and would be taken for the control that has the same words. */
    if (!gtk_widget_get_mapped(widget) || g_str_equal(G_OBJECT_TYPE_NAME(widget), "GtkTooltipWindow") ||
        !gtk_widget_compute_bounds(widget, GTK_WIDGET(gtk_widget_get_native(widget)), &bounds))
        return;
    if (GTK_IS_NATIVE(widget))
        screen_origin(GTK_NATIVE(widget), &origin.x, &origin.y);
    g_auto(GStrv) classes = gtk_widget_get_css_classes(widget);
    g_autofree char *all_classes = g_strjoinv(" ", classes);
    JsonObject *entry = json_object_new();
    json_object_set_string_member(entry, "id", id_of(widget));
    json_object_set_string_member(entry, "type", G_OBJECT_TYPE_NAME(widget));
    json_object_set_string_member(entry, "classes", all_classes);
    json_object_set_int_member(entry, "parent", parent);
    json_object_set_boolean_member(entry, "clips", gtk_widget_get_overflow(widget) == GTK_OVERFLOW_HIDDEN);
    json_object_set_boolean_member(entry, "sensitive", gtk_widget_is_sensitive(widget));
    json_object_set_boolean_member(entry, "focused", gtk_widget_has_focus(widget));
    json_object_set_boolean_member(entry, "drop_target",
                                   gtk_widget_get_state_flags(widget) & GTK_STATE_FLAG_DROP_ACTIVE);
    json_object_set_boolean_member(entry, "focusable",
                                   gtk_widget_get_focusable(widget) && gtk_widget_get_can_focus(widget));
    json_object_set_boolean_member(
        entry, "named",
        gtk_test_accessible_has_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL) ||
            gtk_test_accessible_has_relation(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY));
    json_object_set_array_member(entry, "box",
                                 numbers((double[]){origin.x + bounds.origin.x, origin.y + bounds.origin.y,
                                                    bounds.size.width, bounds.size.height},
                                         4));
    describe_content(widget, entry);
    const int place = (int)json_array_get_length(list);
    json_array_add_object_element(list, entry);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        describe_widgets(child, origin, place, list);
}

static void describe_session(FdgSession *session, JsonObject *state)
{
    const Document *document = session_document(session);
    const Outcome *outcome = session_outcome(session);
    bool is_busy = job_slot_is_busy(live_solver_slot(session_solver(session)));
    for (Task task = 0; task < N_TASKS; task++)
        is_busy = is_busy || job_slot_is_busy(session_slot(session, task));
    json_object_set_boolean_member(state, "busy", is_busy);
    json_object_set_boolean_member(state, "preparing", live_solver_is_preparing(session_solver(session)));
    json_object_set_boolean_member(state, "in_gesture", session_is_in_gesture(session));
    json_object_set_boolean_member(state, "modified", session_is_modified(session));
    json_object_set_string_member(state, "title", session_origin(session)->title);
    json_object_set_int_member(state, "dim", document->mesh->dim);
    json_object_set_int_member(state, "cells", document->mesh->n_cells);
    json_object_set_int_member(state, "vertices", document->mesh->n_vertices);
    json_object_set_double_member(state, "measure", document->mesh->measure);
    json_object_set_int_member(state, "dg_cells", painting_count_dg(document->painting, document->mesh));
    json_object_set_double_member(state, "penalty", document->penalty.value);
    json_object_set_double_member(state, "beta", document->method.beta);
    for (const ViewSetting *setting = view_settings; setting->name; setting++)
        json_object_set_double_member(state, setting->name, view_get(session_view(session), setting));
    if (outcome && outcome->solution) {
        json_object_set_boolean_member(state, "preview", outcome->solution->is_preview);
        json_object_set_int_member(state, "unknowns", outcome->solution->flat->n_unknowns);
        json_object_set_int_member(state, "n_flat", outcome->solution->flat->n_flat);
        json_object_set_double_member(state, "integral", outcome->solution->norms.integral);
        json_object_set_double_member(state, "max_jump", outcome->solution->norms.max_jump);
    }
}

/* On the page in front or behind it. */
static bool shows_study_progress(GtkWidget *widget, bool is_on_study_page)
{
    if (is_on_study_page && GTK_IS_PROGRESS_BAR(widget))
        return gtk_widget_get_visible(widget);
    is_on_study_page = is_on_study_page || g_str_equal(G_OBJECT_TYPE_NAME(widget), "FdgStudyPage");
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        if (shows_study_progress(child, is_on_study_page))
            return true;
    return false;
}

static bool is_drawing(GtkWidget *widget)
{
    if (!gtk_widget_get_mapped(widget))
        return false;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        if (is_drawing(child))
            return true;
    return FDG_IS_CANVAS(widget) && !fdg_canvas_is_finished(FDG_CANVAS(widget));
}

/* Each description starts the search for a stall afresh. */
static void describe_program(bool with_widgets, JsonObject *state)
{
    JsonArray *widgets = json_array_new();
    json_object_set_array_member(state, "widgets", widgets);
    json_object_set_string_member(state, "api", render_thread_api());
    json_object_set_boolean_member(state, "has_jobs", jobs_are_running());
    json_object_set_int_member(state, "frames", n_solution_frames);
    json_object_set_double_member(state, "first_frame_time", (double)first_solution_frame / G_USEC_PER_SEC);
    json_object_set_double_member(state, "next_frame_time", (double)next_solution_frame / G_USEC_PER_SEC);
    json_object_set_double_member(state, "longest_stall", (double)longest_stall / G_USEC_PER_SEC);

    g_autoptr(GList) windows = gtk_window_list_toplevels();
    bool draws = false;
    for (const GList *link = windows; link; link = link->next) {
        draws = draws || is_drawing(link->data);
        if (FDG_IS_WINDOW(link->data)) {
            describe_session(window_session(link->data), state);
            GskRenderer *renderer = gtk_native_get_renderer(link->data);
            json_object_set_string_member(state, "renderer", renderer ? G_OBJECT_TYPE_NAME(renderer) : NULL);
            json_object_set_boolean_member(state, "studying", shows_study_progress(link->data, false));
        }
        if (with_widgets)
            describe_widgets(link->data, (Point){0, 0}, -1, widgets);
    }
    json_object_set_boolean_member(state, "drawing", draws);
    last_heartbeat = longest_stall = next_solution_frame = 0;
}

/* A line's first letter asks for: 'a' an acknowledgement of the input, 's' the state, 'w' the widgets too. */
static gboolean answer(int input, G_GNUC_UNUSED GIOCondition condition, G_GNUC_UNUSED gpointer data)
{
    char request[16];
    if (read(input, request, sizeof request) <= 0)
        return G_SOURCE_REMOVE;
    g_autoptr(JsonObject) state = json_object_new();
    if (request[0] == 'a') {
        const Acknowledgement received = acknowledge();
        json_object_set_int_member(state, "presses", received.n_presses);
        json_object_set_int_member(state, "top_window", (gint64)received.top_window);
        json_object_set_boolean_member(state, "has_keyboard", received.has_keyboard);
    } else {
        describe_program(request[0] == 'w', state);
    }
    g_autoptr(JsonNode) root = json_node_init_object(json_node_alloc(), state);
    g_autofree char *text = json_to_string(root, FALSE);
    /* JSON-GLib 1.6 writes 1e-13 as 1e-13.0. */
    g_autoptr(GRegex) stray_point = g_regex_new("(e[+-][0-9]+)\\.0(?=[],}])", G_REGEX_RAW, 0, NULL);
    g_autofree char *valid = g_regex_replace(stray_point, text, -1, 0, "\\1", 0, NULL);
    puts(valid);
    fflush(stdout);
    return G_SOURCE_CONTINUE;
}

static void start_counting(G_GNUC_UNUSED gpointer data)
{
    g_signal_add_emission_hook(g_signal_lookup("frame", FDG_TYPE_CANVAS), 0, count_frame, NULL, NULL);
    acknowledge_start();
}

int main(int argc, char **argv)
{
    /* At a low priority, so that the events sent before a request are handled before its answer. */
    g_unix_fd_add_full(G_PRIORITY_DEFAULT_IDLE, STDIN_FILENO, G_IO_IN | G_IO_HUP, answer, NULL, NULL);
    g_timeout_add_full(G_PRIORITY_HIGH, HEARTBEAT_MS, heartbeat, NULL, NULL);
    g_timeout_add_once(0, start_counting, NULL);
    return application_run(argc, argv);
}
