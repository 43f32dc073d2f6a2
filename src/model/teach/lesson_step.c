/* Reads the attributes of a step. */
#include "model/teach/lesson.h"

#include "base/error.h"
#include "base/number.h"
#include "model/teach/step_words.h"

#include <glib/gi18n.h>

const char *const lesson_page_names[N_LESSON_PAGES + 1] = {"explore", "study", "matrix"};
static const char *const flag_names[] = {"false", "true", NULL};

LessonStep lesson_step_blank(void)
{
    LessonStep step = {.study_levels = 4, .sweep = {NAN, NAN}, .tool = tool_names[0], .look_index = NONE};
    step.matrix = (MatrixChoice){NONE, NONE, NONE, camera_default()};
    step.view_values = g_array_new(FALSE, FALSE, sizeof(double));
    for (const ViewSetting *setting = view_settings; setting->name; setting++)
        g_array_append_vals(step.view_values, &(double){NAN}, 1);
    return step;
}

/* NONE for a word that is not in the list. */
static int read_choice(const char *word, const char *const *choices, GError **error)
{
    for (int i = 0; choices[i]; i++)
        if (g_str_equal(word, choices[i]))
            return i;
    g_autofree char *all = g_strjoinv(", ", (char **)choices);
    error_set(error, ERROR_FILE, _("“%s” is not one of: %s."), word, all);
    return NONE;
}

static bool read_number(const char *word, Range range, double *value, GError **error)
{
    if (!number_parse(word, value))
        return fail(error, ERROR_FILE, _("“%s” is not a number."), word);
    if (*value < range.low || *value > range.high)
        return fail(error, ERROR_FILE, _("%s is not between %s and %s."), word,
                    number_short(range.low, 6).text, number_short(range.high, 6).text);
    return true;
}

static GStrv words_of(const char *text)
{
    g_autofree char *stripped = g_strstrip(g_strdup(text));
    return g_regex_split_simple("[\\s,]+", stripped, 0, 0);
}

static bool read_offers(LessonStep *step, const char *text, GError **error)
{
    g_auto(GStrv) words = words_of(text);
    for (Offer offer = 0; offer < N_OFFERS; offer++)
        step->offers[offer] = false;
    for (char **word = words; *word; word++) {
        const int offer = read_choice(*word, offer_names, error);
        if (offer == NONE)
            return false;
        step->offers[offer] = true;
    }
    return true;
}

static bool read_look_index(LessonStep *step, const char *digits, GError **error)
{
    guint64 index = 0;
    if (!g_ascii_string_to_unsigned(digits, 10, 0, G_MAXINT, &index, NULL))
        return fail(error, ERROR_FILE, _("“%s” is not a number."), digits);
    step->look_index = (int)index;
    return true;
}

/* "vertex 0.5 0.5", "vertex #12", or "line 0 0.4 1 0.4" */
static bool read_look(LessonStep *step, const char *text, GError **error)
{
    g_auto(GStrv) words = words_of(text);
    const int look = read_choice(words[0] ? words[0] : "", look_names, error);
    if (look == NONE)
        return false;
    const int count = (int)g_strv_length(words) - 1, per_point = look == LOOK_ALONG_LINE ? 2 : MAX_DIM;
    if (look == LOOK_ALONG_LINE ? count != 4 : look != LOOK_NOWHERE && (count < 1 || count > MAX_DIM))
        return fail(error, ERROR_FILE, _("Give one point, as in “%s”, or two, as in “%s”."), "cell 0.3 0.5",
                    "line 0 0.5 1 0.5");
    step->look = look;
    step->points[0] = step->points[1] = vec3(0, 0, 0);
    step->look_index = NONE;
    if (look != LOOK_NOWHERE && count == 1 && words[1][0] == '#')
        return read_look_index(step, words[1] + 1, error);
    for (int i = 0; look != LOOK_NOWHERE && i < count; i++)
        if (!read_number(words[i + 1], (Range){-MESH_MAX_COORDINATE, MESH_MAX_COORDINATE},
                         &step->points[i / per_point].axis[i % per_point], error))
            return false;
    return true;
}

/* `ranges` and `values` are [count]. */
static bool read_numbers(const char *text, int count, const Range *ranges, double *values, GError **error)
{
    g_auto(GStrv) words = words_of(text);
    if ((int)g_strv_length(words) != count)
        return fail(error, ERROR_FILE,
                    ngettext("Expected a list of %d number.", "Expected a list of %d numbers.", count),
                    count);
    for (int i = 0; i < count; i++)
        if (!read_number(words[i], ranges[i], &values[i], error))
            return false;
    return true;
}

static bool read_sweep(LessonStep *step, const char *text, GError **error)
{
    const Range any = {-G_MAXDOUBLE, G_MAXDOUBLE};
    double ends[2] = {0};
    const bool is_well = read_numbers(text, 2, (Range[]){any, any}, ends, error);
    step->sweep = (Range){ends[0], ends[1]};
    return is_well;
}

static bool read_entry(MatrixChoice *matrix, const char *text, GError **error)
{
    const Range any_node = {0, G_MAXINT};
    double nodes[2] = {0};
    if (!read_numbers(text, 2, (Range[]){any_node, any_node}, nodes, error))
        return false;
    matrix->row = (int)nodes[0];
    matrix->column = (int)nodes[1];
    return true;
}

static bool read_zoom(Camera *camera, const char *text, GError **error)
{
    const Range zoom = {CAMERA_MIN_ZOOM, CAMERA_MAX_ZOOM}, pan = {-CAMERA_MAX_PAN, CAMERA_MAX_PAN};
    double values[3] = {0};
    if (!read_numbers(text, 3, (Range[]){zoom, pan, pan}, values, error))
        return false;
    camera->zoom = values[0];
    camera->pan_x = values[1];
    camera->pan_y = values[2];
    return true;
}

static bool read_member(const char *text, const Member *member, double *value, GError **error)
{
    if (member->kind == MEMBER_NUMBER)
        return read_number(text, member->range, value, error);
    *value = read_choice(text, member->kind == MEMBER_FLAG ? flag_names : member->choices, error);
    return *value != NONE;
}

static bool read_view(LessonStep *step, const ViewSetting *setting, const char *text, GError **error)
{
    return read_member(text, &setting->member,
                       &g_array_index(step->view_values, double, setting - view_settings), error);
}

static bool keep_text(char **slot, const char *text)
{
    g_free(*slot);
    *slot = g_strdup(text);
    return true;
}

/* An unknown name may be a parameter, which is known only once the input is open. */
static bool check_formula(const char *text, GError **error)
{
    g_autofree char *unknown = formula_unknown_name(text, (FormulaConstants){0});
    g_autoptr(Formula) formula = unknown ? NULL : formula_parse(text, error);
    return unknown || formula;
}

static bool read_formula(char **slot, const DocumentSetting *setting, const char *text, GError **error)
{
    const bool is_plain_word = setting->kind == SETTING_REGION
                                   ? g_strv_contains((const char *[]){"all", "none", "auto", NULL}, text)
                                   : *text == '\0';
    const bool is_velocity = setting->kind == SETTING_FORMULA && setting->field == PROBLEM_VELOCITY;
    g_auto(GStrv) parts = is_velocity ? velocity_split(text) : g_strdupv((char *[]){(char *)text, NULL});
    for (char **part = parts; !is_plain_word && *part; part++)
        if (!check_formula(*part, error))
            return false;
    return keep_text(slot, text);
}

static int penalty_mode_named(const char *attribute)
{
    for (int mode = 0; mode < N_PENALTY_MODES; mode++)
        if (g_str_equal(attribute, penalty_modes[mode].attribute))
            return mode;
    return NONE;
}

/* The penalty has an attribute for each of its modes. */
static const DocumentSetting *setting_of_attribute(const char *name)
{
    for (const DocumentSetting *setting = document_settings; setting->name; setting++)
        if (setting->kind == SETTING_PENALTY ? penalty_mode_named(name) != NONE
                                             : g_str_equal(name, setting->name))
            return setting;
    return NULL;
}

static bool read_document(LessonStep *step, const DocumentSetting *setting, const char *name,
                          const char *text, GError **error)
{
    StepValue *value = &step->values[setting - document_settings];
    value->is_set = true;
    if (setting->kind == SETTING_MEMBER)
        return read_member(text, &setting->member, &value->number, error);
    if (setting->kind == SETTING_PENALTY) {
        value->mode = penalty_mode_named(name);
        return read_number(text, (Range){-G_MAXDOUBLE, G_MAXDOUBLE}, &value->number, error);
    }
    return read_formula(&value->text, setting, text, error);
}

static bool read_setting(LessonStep *step, const char *name, const char *value, GError **error)
{
    const DocumentSetting *setting = setting_of_attribute(name);
    if (setting)
        return read_document(step, setting, name, value, error);
    for (EntryList list = 0; list < N_ENTRY_LISTS; list++)
        if (g_str_equal(name, entry_list_names[list]))
            return keep_text(&step->entries[list], value);
    if (g_str_equal(name, "param"))
        return keep_text(&step->parameters, value);
    if (g_str_equal(name, "input"))
        return keep_text(&step->input, value);
    if (g_str_has_prefix(name, "view.") && view_setting_named(name + strlen("view.")))
        return read_view(step, view_setting_named(name + strlen("view.")), value, error);
    if (g_str_equal(name, "stitch")) {
        step->stitch.is_set = true;
        return read_member(value, &(Member){MEMBER_FLAG}, &step->stitch.number, error);
    }
    if (g_str_equal(name, "offer"))
        return read_offers(step, value, error);
    if (g_str_equal(name, "inspect"))
        return read_look(step, value, error);
    if (g_str_equal(name, "exponents")) {
        step->study_exponents = g_intern_string(value);
        return true;
    }
    if (g_str_equal(name, "sweep"))
        return read_sweep(step, value, error);
    if (g_str_equal(name, "study")) {
        const int kind = read_choice(value, study_names, error);
        step->study_kind = MAX(kind, STUDY_OF_H);
        return kind != NONE;
    }
    if (g_str_equal(name, "matrix.entry"))
        return read_entry(&step->matrix, value, error);
    if (g_str_equal(name, "matrix.zoom"))
        return read_zoom(&step->matrix.camera, value, error);
    if (g_str_equal(name, "matrix.numbering")) {
        step->matrix.numbering = read_choice(value, numbering_names, error);
        return step->matrix.numbering != NONE;
    }
    if (g_str_equal(name, "fill")) {
        const int pane = read_choice(value, pane_names, error);
        step->pane = pane > 0 ? pane_names[pane] : NULL;
        return pane != NONE;
    }
    if (g_str_equal(name, "levels")) {
        double levels = 0;
        const bool is_well = read_number(value, (Range){2, 25}, &levels, error);
        step->study_levels = is_well ? (int)levels : 0;
        return is_well;
    }
    const bool is_page = g_str_equal(name, "page");
    if (!is_page && !g_str_equal(name, "tool"))
        return fail(error, ERROR_FILE, _("A step has no such setting. Check its spelling."));
    const int choice = read_choice(value, is_page ? lesson_page_names : tool_names, error);
    if (choice != NONE && is_page)
        step->page = choice;
    else if (choice != NONE)
        step->tool = tool_names[choice];
    return choice != NONE;
}

bool lesson_step_set(LessonStep *step, const char *name, const char *value, GError **error)
{
    if (read_setting(step, name, value, error))
        return true;
    g_prefix_error(error, "%s: ", name);
    return false;
}
