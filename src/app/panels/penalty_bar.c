#include "app/panels/panels.h"

#include "app/panels/flag_buttons.h"
#include "app/widgets/canvas_widget.h"
#include "app/widgets/controls.h"
#include "app/widgets/fitting_label.h"
#include "app/widgets/slider_gesture.h"
#include "base/number.h"
#include "model/document_settings.h"
#include "model/solve/penalty_words.h"
#include "render/plot/slider_strip.h"

#include <glib/gi18n.h>

#define FDG_TYPE_PENALTY_BAR (fdg_penalty_bar_get_type())
G_DECLARE_FINAL_TYPE(FdgPenaltyBar, fdg_penalty_bar, FDG, PENALTY_BAR, GtkBox)

struct _FdgPenaltyBar {
    GtkBox parent_instance;
    GtkWidget *strip, *slider, *value, *temper_all, *fit_penalty;
    GtkDropDown *mode;
    GtkBox *numbers_box;
    FdgFittingLabel *formula, *regime;
    FdgFittingLabel *short_warning; /* beside the formula, in place of `regime` while the bar is plain */
    FdgSession *session;
    bool is_showing, is_plain, is_edited;
};

G_DEFINE_FINAL_TYPE(FdgPenaltyBar, fdg_penalty_bar, GTK_TYPE_BOX)

/* With no digits to spare, a range is told by its geometric mean. */
static char *range_text(Range range, int digits)
{
    const NumberText low = number_pretty(range.low, MAX(digits, 2)),
                     high = number_pretty(range.high, MAX(digits, 2));
    if (g_str_equal(low.text, high.text))
        return g_strdup_printf("= %s", low.text);
    return digits > 0 ? g_strdup_printf("= %s … %s", low.text, high.text)
                      : g_strdup_printf("≈ %s", number_pretty(sqrt(range.low) * sqrt(range.high), 1).text);
}

/* D differs from facet to facet, so it is taken from the last solution and scaled to the present J_min. */
static bool summarise(FdgPenaltyBar *self, const Document *document, PenaltySummary *summary)
{
    const Solution *solution = session_solution(self->session);
    if (!solution || solution->flat->mesh != document->mesh ||
        solution->document->penalty.mode != document->penalty.mode)
        return false;
    /* Where only contacts are broken, a D would be taken for theirs. */
    if (solution->flat->n_flat > 0 && !flat_mesh_has_penalised_elements(solution->flat))
        return false;
    const double factor = penalty_typical_j_min(document->penalty, document->mesh) /
                          penalty_typical_j_min(solution->document->penalty, document->mesh);
    const PenaltySummary *old = &solution->penalty;
    *summary = (PenaltySummary){{old->j_min.low * factor, old->j_min.high * factor},
                                {old->d.low / factor, old->d.high / factor}};
    return true;
}

static char *formula_markup(FdgPenaltyBar *self, const Document *document, int digits)
{
    const Mesh *mesh = document->mesh;
    const double typical = penalty_typical_j_min(document->penalty, mesh);
    PenaltySummary summary = {{typical, typical}};
    const bool knows_d = summarise(self, document, &summary);
    g_autofree char *j_min = range_text(summary.j_min, digits);
    g_autofree char *d = range_text(summary.d, digits);
    const NumberText exponent = number_pretty(penalty_exponent(document->penalty, mesh), 3);

    GString *text = g_string_new("<i>J</i><sub>min</sub> ");
    if (digits > 0 && penalty_is_exponent(document->penalty) && document->penalty.mode != PENALTY_FITTED &&
        !document->seams && fabs(mesh->extent - 1) < 1e-12)
        g_string_append_printf(text, "= <i>h</i><sup>%s</sup> ", exponent.text);
    g_string_append_printf(text, "<b>%s</b>", mesh->n_cells > 0 ? j_min : "= –");
    if (penalty_is_exponent(document->penalty) ? self->is_plain
                                               : !penalty_exponent_is_moot(document->penalty, mesh))
        g_string_append_printf(text, "    <i>p</i> = %s", exponent.text);
    if (knows_d)
        g_string_append_printf(text, "    <i>D</i> %s", d);
    g_string_replace(text, "<b>= ", "= <b>", 1);
    return g_string_free(text, FALSE);
}

static void show_formula(FdgPenaltyBar *self, const Document *document)
{
    g_auto(GStrv) wordings = g_new0(char *, 5);
    wordings[0] = formula_markup(self, document, 3);
    wordings[1] = formula_markup(self, document, 2);
    wordings[2] = formula_markup(self, document, 0);
    wordings[3] =
        g_strndup(wordings[2], strstr(wordings[2], "</b>") + strlen("</b>") - wordings[2]); /* J_min alone */
    fitting_label_set(self->formula, (const char *const *)wordings);
}

static void show_words(FdgFittingLabel *label, GStrv words)
{
    g_auto(GStrv) wordings = g_new0(char *, g_strv_length(words) + 1);
    for (int i = 0; words[i]; i++)
        wordings[i] = markup_of_words(words[i]);
    fitting_label_set(label, (const char *const *)wordings);
}

/* The newest solution of this problem in this mode, at whatever value of the penalty; or NULL. */
static const Solution *measured_solution(FdgPenaltyBar *self)
{
    const Solution *solution = session_solution(self->session);
    return solution && documents_differ_only_in_j_min(solution->document, session_document(self->session))
               ? solution
               : NULL;
}

/* While another problem is being solved, the words stay those of the picture that is up. */
static void show_regime(FdgPenaltyBar *self, const Document *document)
{
    const Solution *shown = session_solution(self->session);
    const Outcome *outcome = live_solver_latest(session_solver(self->session));
    const bool has_failed = outcome && outcome->error;
    const bool warns = shown && !has_failed && shown->warnings->len > 0;
    control_set_class(GTK_WIDGET(self->regime), "warning", warns);
    gtk_widget_remove_css_class(GTK_WIDGET(self->regime), "error");
    gtk_widget_set_visible(GTK_WIDGET(self->short_warning), warns && self->is_plain);
    gtk_widget_set_visible(self->fit_penalty,
                           warns && !self->is_plain && warnings_offer(shown->warnings, CURE_FIT_PENALTY));
    if (warns) {
        g_auto(GStrv) wordings = warning_wordings(shown->warnings);
        show_words(self->is_plain ? self->short_warning : self->regime, wordings);
        return;
    }
    const bool lags = shown && !has_failed && !measured_solution(self);
    g_autofree char *words = lags ? penalty_words(shown->document, shown, NULL)
                                  : penalty_words(document, measured_solution(self),
                                                  live_solver_sweep(session_solver(self->session)));
    show_words(self->regime, (char *[]){words, NULL});
}

/* A penalty that still waits its turn is not known to the solver. */
static Range shown_range(FdgPenaltyBar *self)
{
    const Document *document = session_document(self->session);
    if (document->mesh->n_cells == 0)
        return slider_range(document->mesh->dim);
    return slider_range_holding(live_solver_slider_range(session_solver(self->session)),
                                slider_position(document->penalty, document->mesh));
}

static void refresh(FdgPenaltyBar *self, Changes changes)
{
    const Document *document = session_document(self->session);
    const Range range = shown_range(self);
    gtk_range_set_range(GTK_RANGE(self->slider), range.low, range.high);
    gtk_range_set_value(GTK_RANGE(self->slider), slider_position(document->penalty, document->mesh));
    if (changes & CHANGED_DOCUMENT) {
        self->is_showing = true;
        gtk_drop_down_set_selected(self->mode, document->penalty.mode);
        control_set_text(GTK_EDITABLE(self->value), number_short(document->penalty.value, 6).text);
        gtk_widget_remove_css_class(self->value, "error");
        self->is_showing = self->is_edited = false;
    }
    if (changes & (CHANGED_DOCUMENT | CHANGED_SOLUTION)) {
        show_formula(self, document);
        if (!gtk_widget_has_css_class(self->value, "error"))
            show_regime(self, document);
        gtk_widget_queue_draw(self->strip);
    }
}

static void set_penalty(FdgPenaltyBar *self, Penalty penalty, gconstpointer gesture)
{
    g_autoptr(Document) document = document_copy(session_document(self->session));
    if (self->is_showing || penalty_equal(penalty, document->penalty))
        return;
    document->penalty = penalty;
    session_edit(self->session, document, gesture, gesture ? PACE_MOVING : PACE_SETTLED);
}

static gboolean slider_moved(FdgPenaltyBar *self, G_GNUC_UNUSED GtkScrollType scroll, double p)
{
    const Document *document = session_document(self->session);
    const Range range = shown_range(self);
    const double pull_of_whole_numbers = 0.05;
    p = CLAMP(p, range.low, range.high);
    p = fabs(p - round(p)) < pull_of_whole_numbers ? round(p) : round(100 * p) / 100;
    if (document->mesh->n_cells > 0)
        set_penalty(self, penalty_at_position(document->penalty, document->mesh, p), self->slider);
    return GDK_EVENT_STOP;
}

static void mode_chosen(FdgPenaltyBar *self)
{
    if (!self->session || self->is_showing)
        return;
    const Document *document = session_document(self->session);
    Penalty penalty = document->penalty;
    penalty.mode = gtk_drop_down_get_selected(self->mode);
    const Mesh *mesh = document->mesh;
    if (mesh->n_cells > 0 &&
        !(penalty_exponent_is_moot(penalty_default(mesh->dim), mesh) && penalty_is_exponent(penalty)))
        penalty = penalty_at_position(penalty, mesh, slider_position(document->penalty, mesh));
    else
        penalty.value = penalty_default(document->mesh->dim).value;
    set_penalty(self, penalty, NULL);
}

static void fit_clicked(FdgPenaltyBar *self)
{
    const Document *document = session_document(self->session);
    Penalty fitted = penalty_fitted(document->mesh->dim);
    fitted.temper_all = document->penalty.temper_all;
    if (penalty_is_exponent(document->penalty))
        fitted.value = fmax(fitted.value, document->penalty.value);
    set_penalty(self, fitted, NULL);
}

static void value_typed(FdgPenaltyBar *self)
{
    const Document *document = session_document(self->session);
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->value));
    Penalty penalty = document->penalty;
    g_autoptr(GError) error = NULL;
    if (number_parse_typed(text, &penalty.value) && penalty_check(penalty, document->mesh, &error)) {
        set_penalty(self, penalty, NULL);
        refresh(self, CHANGED_DOCUMENT);
        gtk_widget_grab_focus(self->slider);
        return;
    }
    g_autofree char *not_a_number = g_strdup_printf(_("“%s” is not a number."), text);
    show_words(self->regime, (char *[]){error ? error->message : not_a_number, NULL});
    gtk_widget_add_css_class(GTK_WIDGET(self->regime), "error");
    gtk_widget_add_css_class(self->value, "error");
}

/* As a formula does, a number counts when the keyboard leaves it. */
static void value_left(FdgPenaltyBar *self)
{
    const Document *document = session_document(self->session);
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->value));
    Penalty penalty = document->penalty;
    if (self->is_edited && number_parse_typed(text, &penalty.value) &&
        penalty_check(penalty, document->mesh, NULL))
        set_penalty(self, penalty, NULL);
}

static void value_edited(FdgPenaltyBar *self)
{
    self->is_edited = true;
}

static void draw_strip(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width, int height,
                       gpointer data)
{
    FdgPenaltyBar *self = data;
    const Document *document = session_document(self->session);
    GdkRectangle trough;
    double left = 0;
    gtk_range_get_range_rect(GTK_RANGE(self->slider), &trough);
    gtk_widget_translate_coordinates(self->slider, self->strip, trough.x, 0, &left, NULL);

    Canvas canvas = {.cr = cr, .style = widget_style(self->strip)};
    const SliderStrip strip =
        slider_strip_of(document, shown_range(self), live_solver_sweep(session_solver(self->session)),
                        session_solution(self->session));
    slider_strip_draw(&strip, &canvas, (Rect){left, 0, trough.width, height});
}

void penalty_bar_set_plain(GtkWidget *bar, bool is_plain)
{
    FdgPenaltyBar *self = FDG_PENALTY_BAR(bar);
    gtk_widget_set_visible(self->temper_all, !is_plain);
    gtk_widget_set_visible(GTK_WIDGET(self->regime), !is_plain);
    control_set_class(bar, "plain", is_plain);
    gtk_drawing_area_set_content_height(GTK_DRAWING_AREA(self->strip), is_plain ? 60 : 46);
    self->is_plain = is_plain;
    refresh(self, CHANGED_DOCUMENT);
}

static void fdg_penalty_bar_class_init(FdgPenaltyBarClass *class)
{
    USE_TEMPLATE("penalty_bar");
    BIND_CHILD(FdgPenaltyBar, strip);
    BIND_CHILD(FdgPenaltyBar, slider);
    BIND_CHILD(FdgPenaltyBar, mode);
    BIND_CHILD(FdgPenaltyBar, value);
    BIND_CHILD(FdgPenaltyBar, numbers_box);
    BIND_CHILD(FdgPenaltyBar, temper_all);
    BIND_CHILD(FdgPenaltyBar, fit_penalty);
    BIND_CALLBACK(slider_moved);
    BIND_CALLBACK(mode_chosen);
    BIND_CALLBACK(fit_clicked);
    BIND_CALLBACK(value_typed);
}

static void make_mode_label(G_GNUC_UNUSED GtkSignalListItemFactory *factory, GtkListItem *item)
{
    gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, NULL));
}

static void show_mode_title(G_GNUC_UNUSED GtkSignalListItemFactory *factory, GtkListItem *item)
{
    g_autofree char *markup = markup_of_words(gtk_string_object_get_string(gtk_list_item_get_item(item)));
    control_set_markup(GTK_LABEL(gtk_list_item_get_child(item)), markup);
}

static FdgFittingLabel *add_label(GtkBox *box, const char *name, int n_lines)
{
    FdgFittingLabel *label = fitting_label_new(name, n_lines);
    gtk_box_append(box, GTK_WIDGET(label));
    return label;
}

static void fdg_penalty_bar_init(FdgPenaltyBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->formula = add_label(self->numbers_box, "formula", 1);
    self->short_warning = add_label(self->numbers_box, "short_warning", 1);
    self->regime = add_label(GTK_BOX(self), "regime", 2);
    gtk_widget_set_css_classes(GTK_WIDGET(self->formula), (const char *[]){"formula", "numeric", NULL});
    gtk_widget_add_css_class(GTK_WIDGET(self->short_warning), "warning");
    gtk_widget_set_hexpand(GTK_WIDGET(self->short_warning), TRUE);
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    for (PenaltyMode mode = 0; mode < N_PENALTY_MODES; mode++)
        gtk_string_list_append(titles, _(penalty_modes[mode].title));
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
    g_signal_connect(factory, "setup", G_CALLBACK(make_mode_label), NULL);
    g_signal_connect(factory, "bind", G_CALLBACK(show_mode_title), NULL);
    gtk_drop_down_set_factory(self->mode, factory);
    gtk_drop_down_set_model(self->mode, G_LIST_MODEL(titles));
    gtk_range_set_increments(GTK_RANGE(self->slider), 0.1, 0.5);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->strip), draw_strip, self, NULL);
    /* The strip lies left to right in every language. */
    gtk_widget_set_direction(self->slider, GTK_TEXT_DIR_LTR);
}

GtkWidget *penalty_bar_new(FdgSession *session)
{
    FdgPenaltyBar *self = g_object_new(FDG_TYPE_PENALTY_BAR, NULL);
    self->session = session;
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(value_left), self);
    gtk_widget_add_controller(self->value, focus);
    g_signal_connect_swapped(self->value, "changed", G_CALLBACK(value_edited), self);
    g_signal_connect_object(session, "collect-typing", G_CALLBACK(value_left), self, G_CONNECT_SWAPPED);
    flag_buttons_bind(GTK_WIDGET(self), session);
    slider_gesture_attach(GTK_RANGE(self->slider), session);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
