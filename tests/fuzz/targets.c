#include "fuzz/targets.h"

#include "io/html_project.h"
#include "io/lesson_file.h"
#include "io/project/project_file.h"
#include "io/read/mesh_file.h"
#include "io/read/readers.h"
#include "model/edit/weld.h"
#include "support/support.h"

#include <glib/gstdio.h>
#include <unistd.h>

static bool check_outcome(const void *result, const GError *error)
{
    g_assert_true((result == NULL) != (error == NULL));
    g_assert_true(!error || g_utf8_validate(error->message, -1, NULL));
    return result != NULL;
}

static bool check_project(Project *project, const GError *error)
{
    if (!check_outcome(project, error))
        return false;
    if (project->has_slit)
        project_weld(project, NULL);
    const Document *document = project->document;
    g_assert_true(isfinite(document->mesh->measure));
    for (int i = 0; i < document->groups->count; i++) {
        const MeshGroup *group = &document->groups->groups[i];
        g_assert_true(g_utf8_validate(group->name, -1, NULL));
        g_assert_cmpint(group->members[0], >=, 0);
        g_assert_cmpint(group->members[group->n_members - 1], <,
                        group->kind == GROUP_OF_CELLS ? document->mesh->n_cells : document->mesh->n_facets);
    }
    flat_mesh_unref(flatten(document->mesh, document->painting));
    return true;
}

static bool fuzz_mesh(GBytes *bytes, const char *name)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Project) project = mesh_file_parse(bytes, name, NULL, &error);
    return check_project(project, error);
}

/* Form feeds cut the input into the files of a set. */
static bool fuzz_triangle(GBytes *bytes)
{
    static const char *const names[] = {"set.node", "set.ele", "set.edge", "set.face", "set.poly"};
    const char *in_memory = "/dev/shm"; /* a disk would be a hundred times slower */
    g_autofree char *folder = g_build_filename(g_access(in_memory, W_OK) == 0 ? in_memory : g_get_tmp_dir(),
                                               "flatdg-fuzz-XXXXXX", NULL);
    g_assert_nonnull(g_mkdtemp(folder));
    g_auto(Scanner) in = scanner_of_bytes("", bytes, NULL);
    char *paths[G_N_ELEMENTS(names)];
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        const char *part = in.at;
        if (!scan_find(&in, "\f"))
            in.at = in.end;
        paths[i] = g_build_filename(folder, names[i], NULL);
        if (in.at > part)
            g_file_set_contents_full(paths[i], part, in.at - part, G_FILE_SET_CONTENTS_NONE, 0600, NULL);
        in.at += in.at < in.end;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(Project) project = mesh_file_read(paths[0], NULL, &error);
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_unlink(paths[i]);
        g_free(paths[i]);
    }
    g_rmdir(folder);
    return check_project(project, error);
}

static bool fuzz_project(GBytes *bytes)
{
    g_autoptr(GError) error = NULL;
    project_file_recognises(bytes);
    g_autoptr(Project) project = project_file_parse(bytes, "fuzz.flatdg", NULL, &error);
    return check_project(project, error);
}

/* Only steps that hold their state are opened: the others could name any file. */
static bool fuzz_page(GBytes *bytes)
{
    g_autoptr(GError) error = NULL;
    html_project_recognises(bytes);
    g_autoptr(Project) project = html_project_parse(bytes, "fuzz.html", NULL, &error);
    return check_project(project, error);
}

static bool fuzz_lesson(GBytes *bytes)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Lesson) lesson = lesson_file_parse(bytes, "fuzz.lesson", NULL, &error);
    if (!check_outcome(lesson, error) || !lesson->path)
        return lesson != NULL;
    g_autoptr(Lesson) whole = lesson_self_contained(lesson, NULL, &error);
    if (!check_outcome(whole, error))
        return false;
    g_autoptr(GBytes) written = lesson_file_serialise(whole);
    g_autoptr(Lesson) again = lesson_file_parse(written, "again.lesson", NULL, &error);
    g_assert_no_error(error);
    g_autoptr(GBytes) rewritten = lesson_file_serialise(again);
    g_assert_true(g_bytes_equal(written, rewritten));
    return true;
}

static bool fuzz_formula(const guint8 *data, size_t size)
{
    g_autofree char *text = g_strndup(size > 0 ? (const char *)data : "", size);
    g_autoptr(GError) error = NULL;
    static const FormulaConstant items[] = {{(char *)"k", 2}, {(char *)"κ", -0.5}, {(char *)"T_hot", 0}};
    const FormulaConstants constants = {items, G_N_ELEMENTS(items)};
    g_autoptr(Formula) formula = formula_parse_with(text, constants, &error);
    g_autofree char *unknown = formula_unknown_name(text, constants);
    g_assert_true(!unknown || (!formula && formula_check_constant_name(unknown, NULL)));
    if (!check_outcome(formula, error))
        return false;
    g_assert_null(strchr(text, ';')); /* it separates formulas in an option */
    g_autoptr(Formula) plain = formula_parse(text, NULL);
    g_assert_true(!plain || formula_equal(plain, formula));
    g_autofree char *readings = formula_readings_with(text, constants, 2);
    g_assert_true(!readings || g_utf8_validate(readings, -1, NULL));
    g_ptr_array_unref(formula_switches(formula, 2));
    formula_at_inexact(formula, vec3(0.3, 0, 0), 1e-12);
    g_autoptr(Formula) source = formula_diffusion_operator(formula, formula, 2);
    formula_at(source, vec3(0.3, -2, 0));
    return true;
}

bool fuzz_one(const char *target, const guint8 *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    if (g_str_equal(target, "formula"))
        return fuzz_formula(data, size);
    if (g_str_equal(target, "project"))
        return fuzz_project(bytes);
    if (g_str_equal(target, "page"))
        return fuzz_page(bytes);
    if (g_str_equal(target, "lesson"))
        return fuzz_lesson(bytes);
    if (g_str_equal(target, "triangle"))
        return fuzz_triangle(bytes);
    /* The other readers are chosen by content, so their targets differ in their seeds. */
    g_autofree char *name = g_strconcat("fuzz.", target, NULL);
    return fuzz_mesh(bytes, name);
}

static Document *seed_document(void)
{
    Document *document = test_document("square:2", "x < 0.5");
    test_paint_at_random(document, 1);
    test_set_formula(document, PROBLEM_EXACT, "sin(πx) y");
    g_autoptr(MeshGroups) groups = mesh_groups_new();
    mesh_groups_add(groups, GROUP_OF_CELLS, 1, "left", (int[]){0, 1}, 2);
    mesh_groups_add(groups, GROUP_OF_FACETS, 7, "outlet", (int[]){0}, 1);
    document_set_groups(document, groups);
    return document;
}

GBytes *fuzz_seed(const char *target)
{
    g_autoptr(Document) document = seed_document();
    const View view = view_default();
    if (g_str_equal(target, "project"))
        return project_file_serialise(document, &view);
    if (g_str_equal(target, "page")) {
        GString *html = g_string_new("<!DOCTYPE html>\n<html><head><script>if (a < b) c();</script></head>\n"
                                     "<body><h1>&lt;script type=application/x-flatdg&gt;</h1>\n");
        html_project_append(html, document, &view);
        return g_string_free_to_bytes(g_string_append(html, "</body></html>\n"));
    }
    static const char *const attributes[][2] = {{"inspect", "facet #3"}, {"offer", "jump rule"},
                                                {"page", "study"},       {"exponents", "3, 4"},
                                                {"sweep", "1 7"},        {"tool", "cut"}};
    LessonStep step = lesson_step_blank();
    for (size_t i = 0; i < G_N_ELEMENTS(attributes); i++)
        g_assert_true(lesson_step_set(&step, attributes[i][0], attributes[i][1], NULL));
    step.title = g_strdup("a < b");
    step.text = g_strdup("Two\r\nlines");
    step.document = document_ref(document);
    step.view = view;
    g_autoptr(Lesson) lesson = lesson_new();
    lesson->title = g_strdup("Seed");
    g_array_append_val(lesson->steps, step);
    return lesson_file_serialise(lesson);
}
