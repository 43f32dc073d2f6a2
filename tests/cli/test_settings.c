/* Every row of document_settings is set by its option, its key in a project and its attribute in a lesson. */
#include "app/state/settings.h"
#include "base/error.h"
#include "base/number.h"
#include "cli/arguments.h"
#include "cli/problem_options.h"
#include "io/input.h"
#include "io/lesson_file.h"
#include "io/project/project_file.h"
#include "model/document_settings.h"
#include "support/support.h"

#define INPUT "interval:2"

/* One value of one setting, in its three spellings. */
typedef struct {
    const DocumentSetting *setting;
    double number;
    PenaltyMode mode;
    const char *text;
    char *arguments, *keys, *attributes;
} Sample;

static Document *by_options(const char *arguments, GError **error)
{
    g_autofree char *line = g_strconcat("solve " INPUT " ", arguments, NULL);
    g_auto(GStrv) argv = NULL;
    g_assert_true(g_shell_parse_argv(line, NULL, &argv, NULL));
    g_auto(ProblemOptions) options = {0};
    g_autofree char *input = arguments_parse(argv, "", (GOptionEntry[]){G_OPTION_ENTRY_NULL},
                                             problem_options_group(&options), error);
    g_autoptr(Project) project = input ? problem_options_open(&options, input, error) : NULL;
    return project ? document_ref(project->document) : NULL;
}

static Document *read_project(GBytes *bytes)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Project) project = project_file_parse(bytes, "a.flatdg", NULL, &error);
    g_assert_no_error(error);
    return document_ref(project->document);
}

static Document *by_project(const char *section, const char *keys)
{
    g_autofree char *text = g_strdup_printf(
        "{'format': 'flatdg', 'version': 1, '%s': {%s},"
        " 'mesh': {'dimension': 1, 'vertices': [[0], [0.5], [1]], 'cells': [[0, 1], [1, 2]]}}",
        section, keys);
    g_autoptr(GBytes) bytes = g_bytes_new(g_strdelimit(text, "'", '"'), strlen(text));
    return read_project(bytes);
}

static Document *by_lesson(const char *attributes)
{
    g_autofree char *text = g_strdup_printf(
        "<lesson input='" INPUT "'><title>T</title><step %s><title>S</title><text>W</text></step></lesson>",
        attributes);
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(GError) error = NULL;
    g_autoptr(Lesson) lesson = lesson_file_parse(bytes, "a.lesson", NULL, &error);
    g_assert_no_error(error);
    g_autoptr(Project) project = input_open(INPUT, NULL, NULL);
    lesson_step_apply(lesson_step(lesson, 0), project, &error);
    g_assert_no_error(error);
    return document_ref(project->document);
}

static GBytes *saved(const Document *document)
{
    const View view = view_default();
    return project_file_serialise(document, &view);
}

static Document *with_sample(const Document *plain, const Sample *sample)
{
    const DocumentSetting *setting = sample->setting;
    Document *document = document_copy(plain);
    if (setting->kind == SETTING_MEMBER)
        document_set(document, setting, sample->number);
    else if (setting->kind == SETTING_PENALTY)
        document->penalty = (Penalty){sample->mode, sample->number};
    else
        g_assert_true(document_set_text(document, setting, sample->text, NULL));
    return document;
}

/* Takes `actual` over. */
static void assert_same(Document *actual, const Document *expected)
{
    g_assert_nonnull(actual);
    g_assert_true(penalty_equal(actual->penalty, expected->penalty));
    g_assert_true(document_members_equal(actual, expected));
    assert_problems_equal(actual->problem, expected->problem);
    g_assert_cmpstr(actual->painting->dg_formula, ==, expected->painting->dg_formula);
    g_assert_true(painting_equal(actual->painting, expected->painting, expected->mesh));
    document_unref(actual);
}

/* A change is seen, copied and merged, and only a new J_min passes for a move of the slider. */
static void check_edit(const Document *before, const Document *after, const DocumentSetting *setting)
{
    const bool only_slid = setting->kind == SETTING_PENALTY && before->penalty.mode == after->penalty.mode;
    g_assert_cmpint(documents_differ_only_in_j_min(before, after), ==, only_slid);
    if (setting->kind == SETTING_REGION)
        return;
    g_assert_false(settings_equal(before, after));
    g_assert_cmpint(penalty_equal(before->penalty, after->penalty), !=,
                    g_str_equal(setting->section, "penalty"));
    g_assert_cmpint(method_equal(before->method, after->method), !=, g_str_equal(setting->section, "method"));

    Document *copied = document_copy(before), *merged = document_copy(before), *kept = document_copy(after);
    settings_copy(copied, after);
    settings_copy_changed(merged, before, after);
    settings_copy_changed(kept, before, before);
    assert_same(copied, after);
    assert_same(merged, after);
    assert_same(kept, after);
}

/* Frees the sample's spellings. Returns whether it differs from the default. */
static bool check_sample(Sample sample)
{
    g_test_message("%s", sample.arguments);
    g_autoptr(Document) plain = by_options("", NULL);
    g_autoptr(Document) expected = with_sample(plain, &sample);
    g_autoptr(GBytes) plain_file = saved(plain);
    g_autoptr(GBytes) file = saved(expected);
    assert_same(by_options(sample.arguments, NULL), expected);
    assert_same(by_lesson(sample.attributes), expected);
    assert_same(read_project(file), expected);
    if (sample.setting->kind != SETTING_REGION) {
        assert_same(by_project(sample.setting->section, sample.keys), expected);
    } else {
        /* The lists of the file count, so the key of a region sets only the DG formula that is kept. */
        g_autoptr(Document) read = by_project(sample.setting->section, sample.keys);
        g_assert_cmpstr(read->painting->dg_formula, ==, expected->painting->dg_formula);
    }
    const bool differs = !g_bytes_equal(file, plain_file);
    if (differs)
        check_edit(plain, expected, sample.setting);
    g_free(sample.arguments);
    g_free(sample.keys);
    g_free(sample.attributes);
    return differs;
}

/* `word` is the value as a lesson has it. */
static Sample sample_of(const DocumentSetting *setting, const char *word, double number)
{
    const char *name = setting->name;
    g_autofree char *option = g_strdelimit(g_strdup(name), "_", '-');
    const bool is_bare = setting->kind == SETTING_MEMBER && setting->member.kind != MEMBER_CHOICE;
    const char *quote = is_bare ? "" : "'";
    /* The file wants the penalty's mode and value, and the painting's lists, beside any other key. */
    const char *required = g_str_equal(setting->section, "penalty") ? ", 'mode': 'exponent', 'value': 3" : "";
    return (Sample){
        setting,
        number,
        .text = word,
        .arguments = setting->value_name ? g_strdup_printf("--%s '%s'", option, word)
                                         : g_strconcat("--", option, NULL),
        .keys =
            setting->kind == SETTING_REGION
                ? g_strdup_printf("'%s_formula': '%s', 'dg_cells': 'all', 'neumann_facets': []", name, word)
                : g_strdup_printf("'%s': %s%s%s%s", name, quote, word, quote, required),
        .attributes = g_strdup_printf("%s='%s'", name, word),
    };
}

static Sample penalty_sample(const DocumentSetting *setting, PenaltyMode mode)
{
    const PenaltyModeNames *names = &penalty_modes[mode];
    return (Sample){
        setting,
        2.5,
        mode,
        .arguments = g_strdup_printf("--%s %s 2.5", names->option, names->value_name ? "" : "--p"),
        .keys = g_strdup_printf("'%s': '%s', 'value': 2.5", setting->name, names->word),
        .attributes = g_strdup_printf("%s='2.5'", names->attribute),
    };
}

static void test_row(gconstpointer row)
{
    const DocumentSetting *setting = row;
    int n_changes = 0;
    if (setting->kind == SETTING_PENALTY) {
        for (PenaltyMode mode = 0; mode < N_PENALTY_MODES; mode++)
            n_changes += check_sample(penalty_sample(setting, mode));
    } else if (setting->kind != SETTING_MEMBER) {
        n_changes += check_sample(sample_of(setting, "x > 0.6", 0));
    } else if (setting->member.kind == MEMBER_FLAG) {
        n_changes += check_sample(sample_of(setting, "true", 1));
    } else if (setting->member.kind == MEMBER_CHOICE) {
        for (int i = 0; setting->member.choices[i]; i++)
            n_changes += check_sample(sample_of(setting, setting->member.choices[i], i));
    } else {
        const double ends[] = {setting->member.range.low, setting->member.range.high};
        for (size_t i = 0; i < G_N_ELEMENTS(ends); i++)
            n_changes += check_sample(sample_of(setting, number_short(ends[i], 17).text, ends[i]));
    }
    g_assert_cmpint(n_changes, >, 0);
}

static void test_every_field_has_a_row(void)
{
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++) {
        const DocumentSetting *setting = document_setting_of_field(field);
        g_assert_true(document_setting_named(setting->name) == setting);
    }
}

/* The walk above takes the names from the table, so it would not notice a new spelling or a wrong member. */
static void test_spellings_stay(void)
{
    static const char *const modes[][3] = {
        [PENALTY_EXPONENT] = {"--p 2", "p='2'", "'mode': 'exponent', 'value': 2"},
        [PENALTY_LOCAL_EXPONENT] = {"--local --p 2", "local-p='2'", "'mode': 'local_exponent', 'value': 2"},
        [PENALTY_FITTED] = {"--fitted --p 2", "fitted-p='2'", "'mode': 'fitted', 'value': 2"},
        [PENALTY_JMIN] = {"--jmin 2", "jmin='2'", "'mode': 'jmin', 'value': 2"},
        [PENALTY_D] = {"--penalty 2", "penalty='2'", "'mode': 'd', 'value': 2"},
    };
    g_autoptr(Document) expected = test_document(INPUT, "all");
    for (PenaltyMode mode = 0; mode < G_N_ELEMENTS(modes); mode++) {
        expected->penalty = (Penalty){mode, 2};
        assert_same(by_options(modes[mode][0], NULL), expected);
        assert_same(by_lesson(modes[mode][1]), expected);
        assert_same(by_project("penalty", modes[mode][2]), expected);
    }

    expected->penalty = (Penalty){PENALTY_D, 2, .temper_all = true};
    expected->method =
        (Method){.scheme = SCHEME_BZ, .solver = SOLVER_DIRECT, .beta = 0.25, .fill_holes = true, .upwind = 1};
    const char *const formulas[] = {[PROBLEM_EXACT] = "1",
                                    [PROBLEM_SOURCE] = "2",
                                    [PROBLEM_DIRICHLET] = "3",
                                    [PROBLEM_DIFFUSION] = "4",
                                    [PROBLEM_FLUX] = "5"};
    for (ProblemField field = 0; field < G_N_ELEMENTS(formulas); field++)
        test_set_formula(expected, field, formulas[field]);
    g_assert_true(document_paint_dg(expected, "x>0.5", NULL) &&
                  document_mark_neumann(expected, "x>0.9", NULL));
    assert_same(
        by_options("--temper-all --penalty 2 --scheme bz --solver direct --beta 0.25 --fill-holes --exact 1 "
                   "--source 2 --dirichlet 3 --diffusion 4 --flux 5 --dg 'x>0.5' --neumann 'x>0.9'",
                   NULL),
        expected);
    assert_same(by_lesson("temper_all='true' penalty='2' scheme='bz' solver='direct' beta='0.25' "
                          "fill_holes='true' exact='1' "
                          "source='2' dirichlet='3' diffusion='4' flux='5' dg='x>0.5' neumann='x>0.9'"),
                expected);
}

static void test_wrong_values_are_wrong_usage(void)
{
    for (const DocumentSetting *setting = document_settings; setting->name; setting++) {
        if (setting->kind != SETTING_MEMBER || !setting->value_name)
            continue;
        g_autofree char *option = g_strdelimit(g_strconcat("--", setting->name, NULL), "_", '-');
        g_autofree char *arguments = g_strconcat(option, " tea", NULL);
        g_autoptr(GError) error = NULL;
        g_assert_null(by_options(arguments, &error));
        assert_error_says(error, option);
        g_assert_cmpint(error->code, ==, ERROR_USAGE);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const DocumentSetting *setting = document_settings; setting->name; setting++) {
        g_autofree char *path = g_strconcat("/settings/", setting->section, "/", setting->name, NULL);
        g_test_add_data_func(path, setting, test_row);
    }
    g_test_add_func("/settings/every-field-has-a-row", test_every_field_has_a_row);
    g_test_add_func("/settings/spellings-stay", test_spellings_stay);
    g_test_add_func("/settings/wrong-values", test_wrong_values_are_wrong_usage);
    return g_test_run();
}
