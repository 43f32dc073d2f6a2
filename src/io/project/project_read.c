#include "base/error.h"
#include "io/project/project_entries.h"
#include "io/project/project_file.h"
#include "io/project/project_geometry.h"
#include "io/project/project_words.h"
#include "io/project/version_1.h"
#include "io/read/file_bytes.h"
#include "model/check/defects.h"
#include "model/document_settings.h"

#include <float.h>
#include <glib/gi18n.h>
#include <string.h>

/* No mesh format begins with a brace. The bytes skipped are those of white space and of byte order marks, in
 * any Unicode encoding. */
bool project_file_recognises(GBytes *bytes)
{
    static const char skipped[] = " \t\r\n\xef\xbb\xbf\xfe\xff";
    gsize size = 0, i = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    while (i < size && memchr(skipped, data[i], sizeof skipped))
        i++;
    return i < size && data[i] == '{';
}

static char *decode(GBytes *bytes, const char *name, GError **error)
{
    g_autoptr(GBytes) decoded = file_bytes_decode(bytes, name, error);
    if (!decoded)
        return NULL;
    gsize size = 0;
    const char *data = g_bytes_get_size(decoded) > 0 ? g_bytes_get_data(decoded, &size) : "";
    if (g_utf8_validate_len(data, size, NULL))
        return g_strndup(data, size);
    error_set(error, ERROR_FILE, _("“%s” is damaged, or is not Unicode text. Save it as UTF-8."), name);
    return NULL;
}

static double read_member(JsonValue value, const Member *member)
{
    if (member->kind == MEMBER_FLAG)
        return json_text_flag(value);
    return member->kind == MEMBER_CHOICE ? json_text_choice(value, member->choices)
                                         : json_text_number(value, member->range.low, member->range.high);
}

static void read_formula(JsonValue value, ProblemField field, Document *document)
{
    g_autofree char *text = json_text_string(value);
    g_autoptr(GError) error = NULL;
    if (!document_set_formula(document, field, text, &error))
        json_text_refuse(value, "%s", error->message);
}

static void read_penalty(JsonValue mode_word, JsonValue object, Penalty *penalty)
{
    const char *words[N_PENALTY_MODES + 1] = {NULL};
    for (PenaltyMode mode = 0; mode < N_PENALTY_MODES; mode++)
        words[mode] = penalty_modes[mode].word;
    penalty->mode = json_text_choice(mode_word, words);
    penalty->value = json_text_number(json_text_required(object, "value"),
                                      penalty_is_exponent(*penalty) ? -DBL_MAX : DBL_TRUE_MIN, DBL_MAX);
}

static void allow_keys_of(JsonValue object, const char *section)
{
    const char *keys[MAX_DOCUMENT_SETTINGS + 1] = {NULL};
    int count = 0;
    for (const DocumentSetting *setting = document_settings; setting->name; setting++) {
        if (!g_str_equal(setting->section, section))
            continue;
        keys[count++] = setting->name;
        if (setting->kind == SETTING_PENALTY)
            keys[count++] = "value";
    }
    json_text_allow_keys(object, keys);
}

/* A setting that is left out keeps its default. */
static void read_section(JsonValue object, const char *section, Document *document)
{
    if (!object.at)
        return;
    allow_keys_of(object, section);
    for (const DocumentSetting *setting = document_settings; setting->name; setting++) {
        if (!g_str_equal(setting->section, section))
            continue;
        const JsonValue value = json_text_optional(object, setting->name);
        if (setting->kind == SETTING_PENALTY)
            read_penalty(json_text_required(object, setting->name), object, &document->penalty);
        else if (value.at && setting->kind == SETTING_FORMULA)
            read_formula(value, setting->field, document);
        else if (value.at)
            document_set(document, setting, read_member(value, &setting->member));
    }
}

static bool is_view_prefix(const char *prefix)
{
    for (const ViewSetting *setting = view_settings; setting->name; setting++)
        if (g_str_has_prefix(setting->name, prefix))
            return true;
    return false;
}

/* A later FlatDG may have more settings in the same format version, so an unknown one is no damage. */
static void read_view(JsonValue object, const char *prefix, Project *project)
{
    const guint most_warnings = 5;
    for (JsonValue member = json_text_first(object, '{'); member.at; member = json_text_next(member)) {
        g_autofree char *key = json_text_key(member);
        g_autofree char *name = g_strconcat(prefix, key, NULL);
        g_autofree char *inner_prefix = g_strconcat(name, ".", NULL);
        const ViewSetting *setting = view_setting_named(name);
        if (setting)
            view_set(&project->view, setting, read_member(member, &setting->member));
        else if (is_view_prefix(inner_prefix))
            read_view(member, inner_prefix, project);
        else if (project->warnings->len < most_warnings)
            g_ptr_array_add(
                project->warnings,
                g_strdup_printf(_("The view setting “%s” is not known, and was left out."), name));
    }
}

/* Before all else, since a newer version may have other keys. Returns the version. */
static int read_header(JsonValue root)
{
    JsonText *source = root.source;
    g_autofree char *format = json_text_string(json_text_optional(root, "format"));
    if (!source->error && g_strcmp0(format, PROJECT_FORMAT) != 0)
        error_set(&source->error, ERROR_FILE,
                  _("“%s” is JSON, but not a FlatDG project. Open a .flatdg file or a mesh."), source->name);
    const int version = json_text_integer(json_text_required(root, "version"), 1, G_MAXINT);
    if (!source->error && version > PROJECT_FILE_VERSION)
        error_set(
            &source->error, ERROR_FILE,
            _("“%s” has format version %d, and this FlatDG reads up to version %d. Open it with a newer "
              "FlatDG."),
            source->name, version, PROJECT_FILE_VERSION);
    json_text_allow_keys(root,
                         KEYS("format", "version", "problem", "penalty", "method", "view", "outline", "mesh",
                              "painting", "groups", version > 1 ? "parameters" : NULL, "entries"));
    json_text_allow_keys(json_text_optional(root, "painting"),
                         KEYS("dg_formula", "dg_cells", "broken_facets", "joined_facets",
                              version == 1 ? "neumann_formula" : NULL, "neumann_facets"));
    return version;
}

static void read_seams(JsonValue flag, Document *document)
{
    g_autoptr(Seams) seams = json_text_flag(flag) ? seams_find(document->mesh) : NULL;
    if (seams && seams->count == 0)
        json_text_refuse(flag, "%s", _("The mesh has no seams that could be stitched."));
    document_set_seams(document, seams);
}

static Mesh *read_or_share_mesh(JsonValue root, const Document *base)
{
    if (!base)
        return project_read_mesh(json_text_required(root, "mesh"));
    json_text_allow_keys(json_text_optional(root, "mesh"), KEYS("stitched"));
    return mesh_ref(base->mesh);
}

static Project *read_project(JsonText *source, const Document *base, Progress *progress)
{
    const char *phase = _("Reading the project");
    const JsonValue root = json_text_root(source);
    const int version = read_header(root);
    if (source->error || !progress_step(progress, phase, 0.2, &source->error))
        return NULL;
    g_autoptr(Mesh) mesh = read_or_share_mesh(root, base);
    if (!mesh || !progress_step(progress, phase, 0.8, &source->error))
        return NULL;

    g_autoptr(Document) document = document_new(mesh);
    read_seams(json_text_optional(json_text_optional(root, "mesh"), "stitched"), document);
    project_read_parameters(json_text_optional(root, "parameters"), document);
    for (const char *const *section = settings_sections; *section; section++)
        read_section(json_text_optional(root, *section), *section, document);
    project_read_outline(json_text_optional(root, "outline"), document);
    project_read_painting(json_text_optional(root, "painting"), document);
    if (base && !json_text_optional(root, "groups").at)
        document_set_groups(document, base->groups);
    else
        project_read_groups(json_text_optional(root, "groups"), document);
    if (version == 1)
        migrate_neumann_marks(json_text_optional(root, "painting"), document);
    project_read_entries(json_text_optional(root, "entries"), document);

    g_autoptr(Project) project = project_new(document);
    project->is_from_project = true;
    read_view(json_text_optional(root, "view"), "", project);
    return source->error ? NULL : g_steal_pointer(&project);
}

Project *project_parse_part(ProjectPart part, const Document *base, Progress *progress, GError **error)
{
    JsonText source = {part.name, part.text, .lines_before = part.line - 1};
    Project *project = read_project(&source, base, progress);
    if (!project)
        g_propagate_error(error, source.error);
    return project;
}

Project *project_file_parse(GBytes *bytes, const char *name, Progress *progress, GError **error)
{
    g_autofree char *text = decode(bytes, name, error);
    Project *project = text ? project_parse_part((ProjectPart){name, text, 1}, NULL, progress, error) : NULL;
    /* A mesh without measure is no reason to lose the rest: the solver will say so. */
    if (project)
        defects_report(project, NULL, NULL);
    return project;
}
