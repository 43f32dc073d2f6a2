/* From a step to the state that it sets up. */
#include "model/teach/lesson.h"

#include "model/edit/stitch.h"
#include "model/solve/auto_dg.h"

static bool paints_automatically(const DocumentSetting *setting, const StepValue *value)
{
    return value->is_set && g_str_equal(setting->name, "dg") && g_str_equal(value->text, "auto");
}

static bool apply_parameters(const LessonStep *step, Document *document, GError **error)
{
    g_auto(GStrv) items = g_strsplit(step->parameters ? step->parameters : "", ";", -1);
    for (char **item = items; *item; item++)
        if (!text_is_blank(*item) && !document_set_parameter_from_text(document, *item, error))
            return false;
    return true;
}

static bool apply_entries(const LessonStep *step, Document *document, GError **error)
{
    for (EntryList list = 0; list < N_ENTRY_LISTS; list++) {
        g_auto(GStrv) items = g_strsplit(step->entries[list] ? step->entries[list] : "", ";;", -1);
        for (char **item = items; *item; item++)
            if (!text_is_blank(*item) && !document_add_entry_from_text(document, list, *item, error))
                return false;
    }
    return true;
}

static bool apply_value(Document *document, const DocumentSetting *setting, const StepValue *value,
                        GError **error)
{
    if (setting->kind == SETTING_MEMBER)
        document_set(document, setting, value->number);
    else if (setting->kind == SETTING_PENALTY) /* the whole of it: the rows after it may add temper_all */
        document->penalty = (Penalty){value->mode, value->number};
    else if (!paints_automatically(setting, value))
        return document_set_text(document, setting, value->text, error);
    return true;
}

static bool sets_any_of_document(const LessonStep *step)
{
    bool does = step->stitch.is_set || step->parameters;
    for (int i = 0; i < MAX_DOCUMENT_SETTINGS; i++)
        does = does || step->values[i].is_set;
    for (EntryList list = 0; list < N_ENTRY_LISTS; list++)
        does = does || step->entries[list];
    return does;
}

static bool apply_to_document(const LessonStep *step, Project *project, GError **error)
{
    if (step->stitch.number != 0 && !project_stitch(project, error))
        return false;
    g_autoptr(Document) document = document_copy(project->document);
    if (step->stitch.is_set && step->stitch.number == 0)
        document_set_seams(document, NULL);
    if (!apply_parameters(step, document, error))
        return false;
    for (int i = 0; document_settings[i].name; i++)
        if (step->values[i].is_set && !apply_value(document, &document_settings[i], &step->values[i], error))
            return false;
    if (!apply_entries(step, document, error) || !penalty_check(document->penalty, document->mesh, error))
        return false;
    const DocumentSetting *dg = document_setting_named("dg");
    g_autoptr(Document) painted = paints_automatically(dg, &step->values[dg - document_settings])
                                      ? document_with_dg_where_needed(document, NULL, error)
                                      : document_ref(document);
    if (!painted)
        return false;
    SHARED_SET(document, &project->document, painted);
    return true;
}

bool lesson_step_apply(const LessonStep *step, Project *project, GError **error)
{
    if (sets_any_of_document(step) && !apply_to_document(step, project, error))
        return false;
    for (guint i = 0; i < step->view_values->len; i++)
        if (!isnan(g_array_index(step->view_values, double, i)))
            view_set(&project->view, &view_settings[i], g_array_index(step->view_values, double, i));
    if (step->page != PAGE_STUDY || step->study_exponents) {
        project->study_exponents = step->page == PAGE_STUDY ? step->study_exponents : NULL;
        project->study_levels = step->study_levels;
    }
    return true;
}

static int count_of(const Mesh *mesh, Look look)
{
    return look == LOOK_AT_CELL ? mesh->n_cells : look == LOOK_AT_VERTEX ? mesh->n_vertices : mesh->n_facets;
}

static int numbered(const Document *document, Look look, int index)
{
    if (look != LOOK_AT_FLAT)
        return index < count_of(document->mesh, look) ? index : NONE;
    g_autoptr(FlatMesh) flat = flatten(document->mesh, document->painting);
    return index >= document->mesh->n_cells && index < flat->n_elements ? index : NONE;
}

static int nearest(const Mesh *mesh, Look look, Vec3 point)
{
    const int count = count_of(mesh, look);
    int best = NONE;
    double least = INFINITY;
    for (int i = 0; i < count; i++) {
        const double distance = vec3_distance(point, look == LOOK_AT_CELL     ? mesh_cell_centroid(mesh, i)
                                                     : look == LOOK_AT_VERTEX ? mesh->points[i]
                                                                              : mesh_facet_centroid(mesh, i));
        best = distance < least ? i : best;
        least = fmin(least, distance);
    }
    return best;
}

int lesson_step_target(const LessonStep *step, const Document *document)
{
    if (step->look == LOOK_NOWHERE || step->look == LOOK_ALONG_LINE)
        return NONE;
    if (step->look_index != NONE)
        return numbered(document, step->look, step->look_index);
    const int found = nearest(document->mesh, step->look, step->points[0]);
    if (step->look != LOOK_AT_FLAT || found == NONE)
        return found;
    g_autoptr(FlatMesh) flat = flatten(document->mesh, document->painting);
    for (int element = document->mesh->n_cells; element < flat->n_elements; element++)
        if (flat_mesh_facet_of(flat, element) == found)
            return element;
    return NONE;
}
