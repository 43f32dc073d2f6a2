#include "app/explore/panes.h"

#include "app/tools/focus_marks.h"
#include "app/widgets/controls.h"
#include "app/widgets/navigation.h"
#include "render/picture/views.h"
#include "render/scene/pick.h"

#include <glib/gi18n.h>

#define FDG_TYPE_SOLUTION_PANE (fdg_solution_pane_get_type())
G_DECLARE_FINAL_TYPE(FdgSolutionPane, fdg_solution_pane, FDG, SOLUTION_PANE, AdwBin)

struct _FdgSolutionPane {
    AdwBin parent_instance;
    FdgCanvas *solution_canvas;
    GtkLabel *placeholder, *problem;
    GtkWidget *surface, *preview_badge, *solve_again;
    FdgSession *session;
    FdgToolbox *toolbox;
    SceneCache *cache;
    Point mouse;

    Outcome *drawn;
    View drawn_view;
    bool holds_range;
    Range held_range;
    int n_outcomes_ahead; /* of the picture that is up: one being drawn, and perhaps one waiting */
    bool shows_preview;
};

G_DEFINE_FINAL_TYPE(FdgSolutionPane, fdg_solution_pane, ADW_TYPE_BIN)

static const char *problem_words(FdgSolutionPane *self)
{
    const Outcome *outcome = session_outcome(self->session);
    const View *view = session_view(self->session);
    if (outcome && (outcome->error || outcome->other_error))
        return (outcome->error ? outcome->error : outcome->other_error)->message;
    if (outcome && !outcome->solution->norms.has_errors && view_needs_exact(view))
        return outcome->solution->diagnosis->exact_fails
                   ? _("This view needs a u that solves the problem; until then, u_h is shown.")
                   : _("This view needs the exact solution. Type it as u; until then, u_h is shown.");
    return NULL;
}

static void show_state(FdgSolutionPane *self)
{
    const Mesh *mesh = session_document(self->session)->mesh;
    const Outcome *outcome = session_outcome(self->session);
    live_solver_hold_previews(session_solver(self->session),
                              self->n_outcomes_ahead > 1 && gtk_widget_get_mapped(GTK_WIDGET(self)));
    const bool is_settled = !job_slot_is_busy(live_solver_slot(session_solver(self->session))) &&
                            !session_is_in_gesture(self->session);
    control_set_class(GTK_WIDGET(self->solution_canvas), "stale",
                      (outcome != self->drawn || self->n_outcomes_ahead > 0) &&
                          !live_solver_keeps_up(session_solver(self->session)));
    const bool is_unbalanced = outcome && outcome->is_unbalanced;
    g_autofree char *guidance =
        is_unbalanced ? g_strdup_printf("%s\n%s", _("The problem is not complete yet."), problem_words(self))
                      : NULL;
    control_show_error(NULL, self->problem, guidance ? guidance : problem_words(self));
    control_set_class(GTK_WIDGET(self->problem), "guidance", is_unbalanced);
    control_set_label(self->placeholder,
                      mesh->n_cells == 0 ? _("The solution appears here as soon as there is a cell.") : "");
    gtk_widget_set_visible(self->preview_badge, self->shows_preview);
    gtk_widget_set_visible(self->solve_again,
                           mesh->n_cells > 0 && is_settled &&
                               (!outcome || (outcome->solution && outcome->solution->is_preview)));
    gtk_widget_set_visible(self->surface, mesh->dim == 2);
}

static bool differ_in_a_parameter(const Problem *a, const Problem *b)
{
    for (int i = 0; a->n_parameters == b->n_parameters && i < a->n_parameters; i++)
        if (a->parameters[i].value != b->parameters[i].value)
            return true;
    return false;
}

/* While a parameter is dragged the range only grows: else a solution that rises would seem to stand still,
 * and the axes to move. */
static void hold_range_in_drag(FdgSolutionPane *self, const Outcome *good, View *view)
{
    const bool shows_values = view->field == FIELD_SOLUTION && !view->show_difference;
    if (!good || !self->drawn || !shows_values || view->is_range_locked ||
        !session_is_in_gesture(self->session)) {
        self->holds_range = false;
    } else if (!self->holds_range &&
               differ_in_a_parameter(good->document->problem, self->drawn->document->problem)) {
        self->holds_range = true;
        self->held_range = session_shown_range(self->session);
    }
    if (!self->holds_range)
        return;
    for (int i = 0; i < (good->other ? 2 : 1); i++) {
        const Norms *norms = &(i == 0 ? good->solution : good->other)->norms;
        range_include(&self->held_range, norms->u_min);
        range_include(&self->held_range, norms->u_max);
    }
    view->is_range_locked = true;
    view->locked_range = self->held_range;
}

static void refresh(FdgSolutionPane *self, Changes changes)
{
    const Outcome *good = live_solver_last_good(session_solver(self->session));
    View view = *session_view(self->session);
    if (good && good->document->mesh->dim == 1)
        view.camera = graph_camera(good->document->mesh, &view);
    view_fit_mesh(&view);
    view.front = (Front){0};
    if (good)
        view.comparison = good->comparison;
    hold_range_in_drag(self, good, &view);
    if (good != self->drawn || !view_equal(&view, &self->drawn_view)) {
        self->n_outcomes_ahead = good ? self->n_outcomes_ahead + (good != self->drawn) : 0;
        self->shows_preview = good && (self->shows_preview || good->solution->is_preview);
        SHARED_SET(outcome, &self->drawn, good);
        self->drawn_view = view;
        g_autoptr(Drawable) picture =
            good ? view_of_solution(good->solution, good->other, &view, self->cache) : NULL;
        fdg_canvas_set_drawable(self->solution_canvas, picture);
    }
    if (changes & CHANGED_FOCUS)
        gtk_widget_queue_draw(GTK_WIDGET(self->solution_canvas));
    show_state(self);
}

static void frame_shown(FdgSolutionPane *self)
{
    const Shown *shown = fdg_canvas_shown(self->solution_canvas);
    session_set_shown_range(self->session, shown->scene ? shown->surface.range : shown->plot_y);
    self->n_outcomes_ahead = MIN(self->n_outcomes_ahead, 1);
    if (fdg_canvas_is_current(self->solution_canvas)) {
        self->n_outcomes_ahead = 0;
        self->shows_preview = self->drawn->solution->is_preview;
    }
    show_state(self);
}

static void draw_overlay(FdgSolutionPane *self, cairo_t *cr)
{
    focus_marks_draw(self->session, self->solution_canvas, cr);
}

static Pick pick(FdgSolutionPane *self, double x, double y)
{
    const Shown *shown = fdg_canvas_shown(self->solution_canvas);
    const int most_triangles_to_search = 400000;
    if (shown->scene)
        return shown->scene->n_triangles > most_triangles_to_search ? (Pick){NONE}
                                                                    : pick_at(&shown->surface, (Point){x, y});
    if (!self->drawn || self->drawn->solution->flat->mesh->dim != 1 ||
        !rect_contains(shown->plot_area, (Point){x, y}))
        return (Pick){NONE};
    const double part = (x - shown->plot_area.x) / shown->plot_area.width;
    return pick_on_graph(self->drawn->solution,
                         shown->plot_x.low + part * (shown->plot_x.high - shown->plot_x.low));
}

static const FlatMesh *shown_flat(FdgSolutionPane *self)
{
    const Scene *scene = fdg_canvas_shown(self->solution_canvas)->scene;
    return scene ? scene->flat : self->drawn->solution->flat;
}

static void pointer_moved(GtkEventController *controller, double x, double y, FdgSolutionPane *self)
{
    /* GTK repeats the last motion after each layout, which must not wipe out a refusal. */
    if (x == self->mouse.x && y == self->mouse.y)
        return;
    self->mouse = (Point){x, y};
    if (gtk_event_controller_get_current_event_state(controller) &
        (GDK_BUTTON1_MASK | GDK_BUTTON2_MASK | GDK_BUTTON3_MASK))
        return;
    const Pick found = pick(self, x, y);
    g_autofree char *words =
        found.element == NONE ? NULL : element_words(shown_flat(self), found.element, found.value);
    toolbox_say(self->toolbox, words ? words : _("Drag to turn, Shift+drag to pan, scroll to zoom."), false);
}

static void pointer_left(FdgSolutionPane *self)
{
    self->mouse = (Point){NAN, NAN};
    toolbox_say(self->toolbox, NULL, false);
}

static void clicked(FdgSolutionPane *self, G_GNUC_UNUSED int count, double x, double y)
{
    const Pick found = toolbox_tool(self->toolbox) == &inspect_tool ? pick(self, x, y) : (Pick){NONE};
    if (found.element != NONE && shown_flat(self)->painting == session_document(self->session)->painting)
        session_set_focus(self->session, (Focus){FOCUS_ELEMENT, found.element});
}

static Camera get_camera(GObject *owner)
{
    return session_view(FDG_SOLUTION_PANE(owner)->session)->camera;
}

static void set_camera(GObject *owner, Camera camera)
{
    View view = *session_view(FDG_SOLUTION_PANE(owner)->session);
    view.camera = camera;
    session_set_view(FDG_SOLUTION_PANE(owner)->session, &view);
}

static void reset_clicked(FdgSolutionPane *self)
{
    set_camera(G_OBJECT(self), camera_default());
}

static void solve_again_clicked(FdgSolutionPane *self)
{
    session_solve_again(self->session);
}

static void fdg_solution_pane_dispose(GObject *object)
{
    FdgSolutionPane *self = FDG_SOLUTION_PANE(object);
    g_clear_pointer(&self->cache, scene_cache_free);
    g_clear_pointer(&self->drawn, outcome_unref);
    G_OBJECT_CLASS(fdg_solution_pane_parent_class)->dispose(object);
}

static void fdg_solution_pane_class_init(FdgSolutionPaneClass *class)
{
    G_OBJECT_CLASS(class)->dispose = fdg_solution_pane_dispose;
    g_type_ensure(FDG_TYPE_CANVAS);
    USE_TEMPLATE("solution_pane");
    BIND_CHILD(FdgSolutionPane, solution_canvas);
    BIND_CHILD(FdgSolutionPane, placeholder);
    BIND_CHILD(FdgSolutionPane, problem);
    BIND_CHILD(FdgSolutionPane, surface);
    BIND_CHILD(FdgSolutionPane, preview_badge);
    BIND_CHILD(FdgSolutionPane, solve_again);
    BIND_CALLBACK(frame_shown);
    BIND_CALLBACK(draw_overlay);
    BIND_CALLBACK(reset_clicked);
    BIND_CALLBACK(solve_again_clicked);
}

static void fdg_solution_pane_init(FdgSolutionPane *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    GtkWidget *canvas = GTK_WIDGET(self->solution_canvas);
    self->cache = scene_cache_new();
    fdg_canvas_set_title(self->solution_canvas, _("Solution"));
    navigation_attach(self->solution_canvas, (CameraHolder){get_camera, set_camera, NULL, G_OBJECT(self)});

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect(motion, "motion", G_CALLBACK(pointer_moved), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(pointer_left), self);
    gtk_widget_add_controller(canvas, motion);
    GtkGesture *click = gtk_gesture_click_new();
    g_signal_connect_swapped(click, "released", G_CALLBACK(clicked), self);
    gtk_widget_add_controller(canvas, GTK_EVENT_CONTROLLER(click));
}

GtkWidget *solution_pane_new(FdgSession *session, FdgToolbox *toolbox)
{
    FdgSolutionPane *self = g_object_new(FDG_TYPE_SOLUTION_PANE, NULL);
    self->session = session;
    self->toolbox = toolbox;
    controls_bind_view(GTK_WIDGET(self), session);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
