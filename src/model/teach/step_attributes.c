/* Writes the attributes of a step. */
#include "base/number.h"
#include "model/teach/step_words.h"

static void add_attribute(GStrvBuilder *attributes, const char *name, const char *value)
{
    g_strv_builder_add_many(attributes, name, value, NULL);
}

static void add_study(GStrvBuilder *attributes, const LessonStep *step)
{
    g_autofree char *sweep =
        g_strjoin(" ", number_exact(step->sweep.low).text, number_exact(step->sweep.high).text, NULL);
    if (step->study_kind != STUDY_OF_H)
        add_attribute(attributes, "study", study_names[step->study_kind]);
    if (!isnan(step->sweep.low))
        add_attribute(attributes, "sweep", sweep);
    if (step->study_exponents) {
        add_attribute(attributes, "exponents", step->study_exponents);
        add_attribute(attributes, "levels", number_exact(step->study_levels).text);
    }
}

static void add_matrix(GStrvBuilder *attributes, const MatrixChoice *matrix)
{
    const Camera *camera = &matrix->camera;
    g_autofree char *entry = g_strdup_printf("%d %d", matrix->row, matrix->column);
    g_autofree char *zoom = g_strjoin(" ", number_exact(camera->zoom).text, number_exact(camera->pan_x).text,
                                      number_exact(camera->pan_y).text, NULL);
    if (matrix->row != NONE)
        add_attribute(attributes, "matrix.entry", entry);
    if (matrix->numbering != NONE)
        add_attribute(attributes, "matrix.numbering", numbering_names[matrix->numbering]);
    if (camera->zoom != 1 || camera->pan_x != 0 || camera->pan_y != 0)
        add_attribute(attributes, "matrix.zoom", zoom);
}

static void add_look(GStrvBuilder *attributes, const LessonStep *step)
{
    g_autoptr(GString) words = g_string_new(look_names[step->look]);
    if (step->look == LOOK_ALONG_LINE)
        for (int i = 0; i < 4; i++)
            g_string_append_printf(words, " %s", number_exact(step->points[i / 2].axis[i % 2]).text);
    else
        g_string_append_printf(words, " #%d", step->look_index);
    add_attribute(attributes, "inspect", words->str);
}

GStrv lesson_step_attributes(const LessonStep *step)
{
    g_autoptr(GStrvBuilder) attributes = g_strv_builder_new();
    if (step->page != PAGE_EXPLORE)
        add_attribute(attributes, "page", lesson_page_names[step->page]);
    if (step->page == PAGE_STUDY)
        add_study(attributes, step);
    if (step->page == PAGE_MATRIX)
        add_matrix(attributes, &step->matrix);
    if (step->pane)
        add_attribute(attributes, "fill", step->pane);
    if (!g_str_equal(step->tool, tool_names[0]))
        add_attribute(attributes, "tool", step->tool);
    if (step->look != LOOK_NOWHERE)
        add_look(attributes, step);
    g_autoptr(GString) offers = g_string_new(NULL);
    for (Offer offer = 0; offer < N_OFFERS; offer++)
        if (step->offers[offer])
            g_string_append_printf(offers, " %s", offer_names[offer]);
    if (offers->len > 0)
        add_attribute(attributes, "offer", offers->str + 1);
    return g_strv_builder_end(attributes);
}
