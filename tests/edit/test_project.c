#include "edit/documents.h"
#include "io/project/project_file.h"

#include <float.h>
#include <glib/gstdio.h>
#include <json-glib/json-glib.h>
#include <locale.h>
#include <signal.h>
#include <sys/resource.h>

static Project *parse(const char *text, gssize length, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, length < 0 ? strlen(text) : (gsize)length);
    return project_file_parse(bytes, "p.flatdg", NULL, error);
}

static char *fixture_text(void)
{
    g_autofree char *path = g_build_filename(g_getenv("FLATDG_SOURCE"), "tests/edit/version1.flatdg", NULL);
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

static Project *fixture_with(const char *old, const char *new, GError **error)
{
    g_autofree char *text = fixture_text();
    g_autoptr(GString) changed = g_string_new(text);
    g_assert_cmpuint(g_string_replace(changed, old, new, 1), ==, 1);
    return parse(changed->str, -1, error);
}

static Project *fixture(void)
{
    return fixture_with("{", "{", NULL);
}

static void assert_parses_as(const char *text, gssize length, const Document *document, const View *view)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, length < 0 ? strlen(text) : (gsize)length);
    g_assert_true(project_file_recognises(bytes));
    g_autoptr(GError) error = NULL;
    g_autoptr(Project) project = parse(text, length, &error);
    g_assert_no_error(error);
    g_assert_true(project->is_from_project);
    assert_documents_equal(project->document, document);
    g_assert_true(view_equal(&project->view, view));
}

static void assert_round_trip(const Document *document, const View *view)
{
    g_autoptr(GBytes) bytes = project_file_serialise(document, view);
    assert_parses_as(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), document, view);
}

/* The file must never change: it stands for those that people have saved. */
static void test_version_1(void)
{
    g_autoptr(Project) project = fixture();
    const Document *document = project->document;
    const Mesh *mesh = document->mesh;
    assert_close(mesh->measure, 6 - 0.38, 1e-15);
    g_assert_cmpint(painting_count_dg(document->painting, mesh), ==, 5);
    g_assert_cmpint(document->painting->facet_rule[mesh_find_facet(mesh, (int[]){4, 8})], ==, FACET_BROKEN);
    g_assert_cmpint(document->painting->facet_rule[mesh_find_facet(mesh, (int[]){2, 5})], ==, FACET_JOINED);
    g_assert_true(is_neumann(document, mesh_find_facet(mesh, (int[]){2, 3})));
    g_assert_cmpstr(document->painting->dg_formula, ==, "x > 1.45");
    g_assert_cmpstr(document->groups->groups[0].name, ==, "Stahl \"α\"");
    g_assert_cmpint(document->groups->groups[1].kind, ==, GROUP_OF_FACETS);
    g_assert_cmpint(document->outline->shapes[2].kind, ==, SHAPE_CIRCLE);
    g_assert_true(penalty_equal(document->penalty, (Penalty){PENALTY_LOCAL_EXPONENT, 3.5, true}));
    g_assert_true(project->view.colour_map == COLOURS_MAGMA && project->view.camera.azimuth == 41.5);
    g_assert_cmpuint(project->warnings->len, ==, 0);

    g_autoptr(Solution) solution = test_solve(document);
    g_assert_cmpint(solution->flat->n_broken, ==, 10);
    assert_close(solution->norms.l2_error, 0.434257881455074, 1e-10);
    assert_close(solution->norms.h1_error, 0.982215961914853, 1e-10);
    assert_close(solution->norms.max_jump, 0.886015761106175, 1e-10);
    assert_round_trip(document, &project->view);
}

static void test_same_solution(void)
{
    test_use_decimal_comma();
    const char *names[] = {"interval:9", "disc:3", "cube:2"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(Mesh) mesh = test_mesh_jittered(names[i], 5);
        g_autoptr(Document) document = test_rich_document(mesh, 6);
        document->penalty = (Penalty){i == 0 ? PENALTY_D : PENALTY_JMIN, i == 0 ? 1e3 / 7 : 1e-3 / 7};
        const View view = view_default();
        assert_round_trip(document, &view);

        g_autoptr(GBytes) bytes = project_file_serialise(document, &view);
        g_autoptr(Project) project = project_file_parse(bytes, "p", NULL, NULL);
        g_autoptr(Solution) before = test_solve(document), after = test_solve(project->document);
        g_assert_cmpmem(before->values, before->flat->n_nodes * sizeof(double), after->values,
                        after->flat->n_nodes * sizeof(double));
    }
    setlocale(LC_ALL, "C");
}

static void test_extremes(void)
{
    View view = view_default();
    for (const ViewSetting *setting = view_settings; setting->name; setting++)
        view_set(&view, setting, setting->member.kind == MEMBER_NUMBER ? setting->member.range.high : 1);
    g_autoptr(Mesh) line = test_mesh("interval:3");
    g_autoptr(Mesh) odd =
        test_mesh_moved(line, (Vec3[]){{{-1e30}}, {{-0.0}}, {{DBL_MIN / 3}}, {{12345678901234567890.0}}});
    g_autoptr(Document) document = document_new(odd);
    document->method = (Method){SCHEME_SIPG, SOLVER_DIRECT, 0.1 / 3, true};
    assert_round_trip(document, &view);
    for (int dim = 1; dim <= 3; dim++) {
        g_autoptr(Mesh) empty = mesh_new_empty(dim);
        g_autoptr(Document) blank = document_new(empty);
        assert_round_trip(blank, &view);
    }

    const View in_range = view;
    view.camera.zoom = INFINITY;
    g_autoptr(GBytes) bytes = project_file_serialise(document, &view);
    assert_parses_as(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), document, &in_range);
}

static void test_folds_that_were_saved(void)
{
    g_autoptr(Mesh) mesh = test_mesh("interval:3");
    const Vec3 points[] = {{{0}}, {{0.7}}, {{0.4}}, {{1}}};
    g_autoptr(Mesh) folded =
        mesh_new(1, g_memdup2(points, sizeof points), 4, g_memdup2(mesh->cells, 6 * sizeof(int)), 3, NULL);
    g_autoptr(Document) document = document_new(folded);
    const View view = view_default();
    assert_round_trip(document, &view);
}

static void test_as_people_save_it(void)
{
    g_autoptr(Mesh) mesh = test_mesh_jittered("square:3", 1);
    g_autoptr(Document) document = test_rich_document(mesh, 2);
    const View view = view_default();
    g_autoptr(GBytes) bytes = project_file_serialise(document, &view);
    g_autoptr(GString) text = g_string_new_len(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));

    g_autoptr(JsonNode) tree = json_from_string(text->str, NULL);
    g_autofree char *one_line = json_to_string(tree, FALSE), *spread = json_to_string(tree, TRUE);
    assert_parses_as(one_line, -1, document, &view);
    assert_parses_as(spread, -1, document, &view);

    g_string_replace(text, "\n", "\r\n", 0);
    g_string_prepend(text, "\ufeff");
    const char *encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE"};
    for (size_t i = 0; i < G_N_ELEMENTS(encodings); i++) {
        gsize size = 0;
        g_autofree char *encoded = g_convert(text->str, -1, encodings[i], "UTF-8", NULL, &size, NULL);
        assert_parses_as(encoded, size, document, &view);
    }
    g_string_replace(text, "😀", "\\uD83D\\ude00", 0);
    g_string_replace(text, "\"mesh\"", "\"m\\u0065sh\"", 0);
    assert_parses_as(text->str, -1, document, &view);
}

static void test_defaults(void)
{
    g_autoptr(Mesh) mesh = test_mesh("interval:1");
    g_autoptr(Document) document = document_new(mesh);
    View view = view_default();
    view.camera.zoom = 3;
    assert_parses_as(
        "{\"view\": {\"camera\": {\"zoom\": 3}}, \"outline\": null, \"version\": 1.0, \"mesh\": "
        "{\"cells\": [[1, 0]], \"vertices\": [[0], [1E+0]], \"dimension\": 1}, \"format\": \"flatdg\"}",
        -1, document, &view);
    g_autoptr(Project) later = fixture_with("\"zoom\"", "\"roll\": 3, \"zoom\"", NULL);
    g_assert_cmpuint(later->warnings->len, ==, 1);
    g_assert_nonnull(strstr(later->warnings->pdata[0], "camera.roll"));
}

static void test_damage(void)
{
    const struct {
        const char *old, *new, *words;
    } cases[] = {
        {"\"version\": 1", "\"version\": 3, \"more\": 1", "newer FlatDG"},
        {"\"flatdg\"", "\"geojson\"", "not a FlatDG project"},
        {"\"exact\"", "\"exakt\"", "line 5, in “problem”: “exakt” is not known"},
        {"\"diffusion\"", "\"exact\"", "line 6, in “exact”: This key comes twice"},
        {"1.5 + x^2", "1.5 + ", "line 6, in “diffusion”"},
        {"3.5", "3,5", "line 10: The JSON is damaged"},
        {"3.5", "NaN", "line 10: The JSON is damaged"},
        {"3.5", "1e999", "line 10, in “value”"},
        {"3.5", "\"3.5\"", "Expected a number"},
        {"\"value\": 3.5,", "", "“value” is missing"},
        {"\"tfem\"", "\"fem\"", "Use one of: tfem"},
        {"\"zoom\": 2", "\"zoom\": 0", "in “zoom”"},
        {"\"dimension\": 2", "\"dimension\": 4", "from 1 to 3"},
        {"[1.5, 0]", "[1.5]", "line 54, in “vertices”: Expected a list of 2 numbers"},
        {"[0, 7, 4]", "[0, 9, 4]", "line 58, in “cells”: Expected a number from 0 to 8"},
        {"[0, 7, 4]", "[0, 6.5, 4]", "whole number"},
        {"[0, 7, 4]", "[0, 4, 4]", "twice"},
        {"[0, 7, 4]", "[0, 7, 4], [0, 7, 4]", "overlap"},
        {"[0.3333333333333333, 1]", "[0.3333333333333333, 1], [7, 7]", "No cell has vertex 9"},
        {"[0.3333333333333333, 1]", "[-0.3, 1]", "overlap"},
        {"1, 2, 3, 4, 5\n", "10\n", "in “dg_cells”"},
        {"[4, 8]\n", "[1, 8]\n", "no facet with these vertices"},
        {"[4, 8]\n", "[5, 2]\n", "both broken and joined"},
        {"[2, 3]\n", "[2, 5]\n", "on the boundary"},
        {"x > 1.45", "x >", "in “dg_formula”"},
        {"[5.5, 1]]", "[5.5, 1], [1, 1]]", "circle takes two"},
        {"hole", "ho\\u0000le", "damaged"},
        {"hole", "ho\\ud800le", "damaged"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(fixture_with(cases[i].old, cases[i].new, &error));
        assert_error_says(error, cases[i].words);
        assert_error_says(error, "p.flatdg");
    }
}

static void test_cut_short_or_deep(void)
{
    g_autofree char *text = fixture_text();
    for (gssize length = 0; text[length + 1] != '\0'; length++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(parse(text, length, &error));
        assert_error_says(error, "p.flatdg");
    }
    g_autofree char *brackets = g_strnfill(1000000, '[');
    g_autoptr(GError) error = NULL;
    g_assert_null(fixture_with("3.5", brackets, &error));
    assert_error_says(error, "nested");
}

/* Whatever still parses after a stray keystroke must be a sound project. */
static void test_every_typo(void)
{
    g_autofree char *text = fixture_text();
    const char typos[] = "0-9\"[}, ";
    int n_accepted = 0;
    for (char *c = text; *c; c++) {
        const char original = *c;
        *c = typos[(c - text) % strlen(typos)];
        g_autoptr(GError) error = NULL;
        g_autoptr(Project) project = parse(text, -1, &error);
        g_assert_true(!project != !error);
        if (project) {
            assert_mesh_valid(project->document->mesh);
            assert_round_trip(project->document, &project->view);
            n_accepted++;
        }
        *c = original;
    }
    g_assert_cmpint(n_accepted, >, 50);
}

static void test_full_disk(void)
{
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "p.flatdg", NULL);
    g_autoptr(Project) old = fixture();
    g_assert_true(project_file_write(path, old->document, &old->view, NULL));

    g_autoptr(Document) large = test_document("square:40", "all");
    g_autoptr(GError) error = NULL;
    struct rlimit limit;
    g_assert_no_errno(getrlimit(RLIMIT_FSIZE, &limit));
    signal(SIGXFSZ, SIG_IGN);
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &(struct rlimit){8192, limit.rlim_max}));
    const bool is_written = project_file_write(path, large, &old->view, &error);
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &limit));
    g_assert_false(is_written);
    assert_error_says(error, "Cannot write");

    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    assert_parses_as(text, -1, old->document, &old->view);
    g_assert_no_errno(g_unlink(path));
    g_assert_no_errno(g_rmdir(folder));
}

static void test_cancel(void)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_autofree char *text = fixture_text();
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(GError) error = NULL;
    g_assert_null(project_file_parse(bytes, "p", &(Progress){cancellable}, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/project/version-1", test_version_1);
    g_test_add_func("/project/same-solution", test_same_solution);
    g_test_add_func("/project/extremes", test_extremes);
    g_test_add_func("/project/folds-that-were-saved", test_folds_that_were_saved);
    g_test_add_func("/project/as-people-save-it", test_as_people_save_it);
    g_test_add_func("/project/defaults", test_defaults);
    g_test_add_func("/project/damage", test_damage);
    g_test_add_func("/project/cut-short-or-deep", test_cut_short_or_deep);
    g_test_add_func("/project/every-typo", test_every_typo);
    g_test_add_func("/project/full-disk", test_full_disk);
    g_test_add_func("/project/cancel", test_cancel);
    return g_test_run();
}
