/* Reads <lesson> <title/> <step> <title/> <text/> <try/> <project/> </step> … <mesh/> … </lesson>. */
#include "io/lesson_file.h"

#include "base/error.h"
#include "base/memory.h"
#include "io/project/project_file.h"
#include "io/read/file_bytes.h"
#include "mesh/builtin.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

/* A <mesh> or a <project>. Meshes come last, so their JSON is read when the XML has ended. */
typedef struct {
    char *mesh_id, *json;
    int line;
    int step;       /* of a project */
    Document *base; /* of a mesh, once it is read */
} Part;

static void part_free(gpointer data)
{
    Part *part = data;
    g_free(part->mesh_id);
    g_free(part->json);
    document_unref(part->base);
    g_free(part);
}

typedef struct {
    Lesson *lesson;
    const char *path;
    int version;
    GStrv names, values; /* the attributes of <lesson>, which every step starts from */
    LessonStep *step;    /* the one that is open */
    int step_line;
    Part *project; /* of that step, or NULL */
    GPtrArray *projects;
    GHashTable *meshes; /* by their ids */
    char **slot;        /* where the text of the open element goes */
    bool is_in_json;
    GString *words;
    int blamed_line; /* if a complaint is not about the line that is being read */
} Reader;

/* GMarkup's count runs ahead where a line ends right after the tag. */
static int line_of(GMarkupParseContext *context)
{
    int line = 0, column = 0;
    g_markup_parse_context_get_position(context, &line, &column);
    return line - (line > 1 && column == 1);
}

static const char *attribute(const char **names, const char **values, const char *name)
{
    for (int i = 0; names[i]; i++)
        if (g_str_equal(names[i], name))
            return values[i];
    return NULL;
}

static bool set_all(LessonStep *step, const char *const *names, const char *const *values, GError **error)
{
    for (int i = 0; names[i]; i++)
        if (!lesson_step_set(step, names[i], values[i], error))
            return false;
    return true;
}

static bool read_version(Reader *reader, const char *text, GError **error)
{
    guint64 version = 1;
    if (text && !g_ascii_string_to_unsigned(text, 10, 1, G_MAXINT, &version, NULL))
        return fail(error, ERROR_FILE, _("“%s” is not a version. Write %s."), text, "version=\"2\"");
    reader->version = (int)version;
    return version <= LESSON_FILE_VERSION ||
           fail(error, ERROR_FILE,
                _("This lesson has format version %d, and this FlatDG reads up to version %d. Open it with a "
                  "newer FlatDG."),
                reader->version, LESSON_FILE_VERSION);
}

/* The version comes before all else, since a newer one may have other attributes. */
static void begin_lesson(Reader *reader, const char **names, const char **values, GError **error)
{
    if (!read_version(reader, attribute(names, values, "version"), error))
        return;
    reader->names = g_new0(char *, g_strv_length((char **)names) + 1);
    reader->values = g_new0(char *, g_strv_length((char **)names) + 1);
    for (int i = 0, count = 0; names[i]; i++) {
        if (g_str_equal(names[i], "version"))
            continue;
        reader->names[count] = g_strdup(names[i]);
        reader->values[count++] = g_strdup(values[i]);
    }
    LessonStep trial = lesson_step_blank();
    set_all(&trial, (const char **)reader->names, (const char **)reader->values, error);
    lesson_step_clear(&trial);
}

static void begin_step(Reader *reader, int line, const char **names, const char **values, GError **error)
{
    GArray *steps = reader->lesson->steps;
    if (steps->len == LESSON_MOST_STEPS) {
        error_set(error, ERROR_LIMIT, _("A lesson has at most %d steps. Make two of it."), LESSON_MOST_STEPS);
        return;
    }
    const LessonStep blank = lesson_step_blank();
    g_array_append_val(steps, blank);
    reader->step = &g_array_index(steps, LessonStep, steps->len - 1);
    reader->step_line = line;
    reader->project = NULL;
    if (set_all(reader->step, (const char **)reader->names, (const char **)reader->values, error))
        set_all(reader->step, names, values, error);
}

/* A <project> inside a step, and else a <mesh>. */
static void begin_part(Reader *reader, int line, const char **names, const char **values, GError **error)
{
    const char *key = reader->step ? "mesh" : "id", *id = attribute(names, values, key);
    if (!id || names[1]) {
        error_set(error, ERROR_FILE, _("Give this element the attribute “%s”, and no other."), key);
        return;
    }
    if (!reader->step && g_hash_table_contains(reader->meshes, id)) {
        error_set(error, ERROR_FILE, _("Two meshes have the id “%s”."), id);
        return;
    }
    Part *part = g_new(Part, 1);
    *part = (Part){g_strdup(id), NULL, line, (int)reader->lesson->steps->len - 1};
    if (reader->step) {
        reader->project = part;
        g_ptr_array_add(reader->projects, part);
    } else {
        g_hash_table_insert(reader->meshes, part->mesh_id, part);
    }
    reader->slot = &part->json;
    reader->is_in_json = true;
}

static char **slot_for(const Reader *reader, const char *element)
{
    LessonStep *step = reader->step;
    if (g_str_equal(element, "title"))
        return step ? &step->title : &reader->lesson->title;
    if (step && g_str_equal(element, "text"))
        return &step->text;
    return step && g_str_equal(element, "try") ? &step->task : NULL;
}

static bool is_part(const Reader *reader, const char *element)
{
    return reader->step ? !reader->project && g_str_equal(element, "project") : g_str_equal(element, "mesh");
}

static void begin_element(GMarkupParseContext *context, const char *element, const char **names,
                          const char **values, gpointer data, GError **error)
{
    Reader *reader = data;
    const bool is_root = !g_markup_parse_context_get_element_stack(context)->next;
    const bool is_child = !is_root && !reader->slot;
    char **slot = is_child ? slot_for(reader, element) : NULL;
    if (is_root && !reader->names && g_str_equal(element, "lesson"))
        begin_lesson(reader, names, values, error);
    else if (is_child && !reader->step && g_str_equal(element, "step"))
        begin_step(reader, line_of(context), names, values, error);
    else if (is_child && is_part(reader, element))
        begin_part(reader, line_of(context), names, values, error);
    else if (slot && !*slot)
        reader->slot = slot;
    else
        error_set(error, ERROR_FILE,
                  _("<%s> does not belong here. A <lesson> holds a <title> and steps; a <step> holds one "
                    "<title>, <text> and <try>."),
                  element);
}

/* As xgettext does it, so that the words of a shipped lesson are found in the catalogue. */
static char *folded(const char *words)
{
    g_autoptr(GRegex) space = g_regex_new("[ \\t\\r\\n]+", 0, 0, NULL);
    g_autofree char *text = g_strstrip(g_regex_replace_literal(space, words, -1, 0, " ", 0, NULL));
    return *text ? g_steal_pointer(&text) : NULL;
}

static void end_text(Reader *reader, GError **error)
{
    const char *text = reader->words->str;
    if (!reader->is_in_json && g_utf8_strlen(text, -1) > LESSON_MOST_CHARACTERS)
        error_set(error, ERROR_LIMIT, _("This text is longer than %d characters. Shorten it."),
                  LESSON_MOST_CHARACTERS);
    else
        *reader->slot = reader->is_in_json || reader->version > 1 ? g_strdup(text) : folded(text);
    reader->slot = NULL;
    reader->is_in_json = false;
    g_string_truncate(reader->words, 0);
}

static void end_step(Reader *reader, GError **error)
{
    LessonStep *step = g_steal_pointer(&reader->step);
    if (step->task && !*step->task)
        g_clear_pointer(&step->task, g_free);
    if (reader->project) {
        g_clear_pointer(&step->input, g_free);
    } else if (!step->input) {
        reader->blamed_line = reader->step_line;
        error_set(error, ERROR_FILE, _("This step has no mesh. Give it one, as in %s."),
                  "input=\"square:8\"");
    } else if (!builtin_is_named(step->input) && !g_str_has_prefix(step->input, "example:")) {
        g_autofree char *file = g_canonicalize_filename(reader->path, NULL);
        g_autofree char *folder = g_path_get_dirname(file);
        g_autofree char *given = step->input;
        step->input = g_canonicalize_filename(given, folder);
    }
}

static void end_element(G_GNUC_UNUSED GMarkupParseContext *context, const char *element, gpointer data,
                        GError **error)
{
    Reader *reader = data;
    const LessonStep *step = reader->step;
    if (reader->slot)
        end_text(reader, error);
    else if (step ? !step->title || !step->text : !reader->lesson->title || reader->lesson->steps->len == 0)
        error_set(error, ERROR_FILE, _("The <%s> that ends here needs a <title> and a <%s>."), element,
                  step ? "text" : "step");
    else if (step)
        end_step(reader, error);
}

static void take_text(G_GNUC_UNUSED GMarkupParseContext *context, const char *text, gsize length,
                      gpointer data, GError **error)
{
    const Reader *reader = data;
    g_autofree char *loose = reader->slot ? NULL : g_strndup(text, length);
    if (reader->slot)
        g_string_append_len(reader->words, text, (gssize)length);
    else if (*g_strstrip(loose))
        error_set(error, ERROR_FILE, _("Words belong inside <title>, <text> or <try>."));
}

static bool read_xml(Reader *reader, GBytes *bytes, const char *name, Progress *progress, GError **error)
{
    static const GMarkupParser parser = {begin_element, end_element, take_text};
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, reader, NULL);
    g_autoptr(GError) cause = NULL;
    const gsize chunk = 4 << 20, size = g_bytes_get_size(bytes);
    const char *text = g_bytes_get_data(bytes, NULL);
    for (gsize done = 0; done < size && !cause; done += chunk) {
        if (!progress_step(progress, _("Opening"), (double)done / size, error))
            return false;
        g_markup_parse_context_parse(context, text + done, (gssize)MIN(chunk, size - done), &cause);
    }
    if (!cause && g_markup_parse_context_end_parse(context, &cause) && !reader->names)
        error_set(&cause, ERROR_FILE, _("There is no <lesson> in this file."));
    if (!cause)
        return true;
    if (cause->domain == G_MARKUP_ERROR) /* these tell the line themselves */
        return fail(error, ERROR_FILE, "“%s”: %s", name, cause->message);
    return fail(error, ERROR_FILE, _("“%s”, line %d: %s"), name,
                reader->blamed_line ? reader->blamed_line : line_of(context), cause->message);
}

static Project *read_json(Part *part, const Document *base, const char *name, Progress *progress,
                          GError **error)
{
    g_autofree char *json = g_steal_pointer(&part->json);
    return project_parse_part((ProjectPart){name, json, part->line}, base, progress, error);
}

static bool read_state(Reader *reader, Part *part, const char *name, Progress *progress, GError **error)
{
    Part *mesh = g_hash_table_lookup(reader->meshes, part->mesh_id);
    if (!mesh)
        return fail(error, ERROR_FILE, _("“%s”, line %d: There is no <mesh> with the id “%s”."), name,
                    part->line, part->mesh_id);
    if (!mesh->base) {
        g_autoptr(Project) base = read_json(mesh, NULL, name, progress, error);
        if (!base)
            return false;
        mesh->base = document_ref(base->document);
    }
    g_autoptr(Project) project = read_json(part, mesh->base, name, progress, error);
    if (!project)
        return false;
    LessonStep *step = &g_array_index(reader->lesson->steps, LessonStep, part->step);
    step->document = document_ref(project->document);
    step->view = project->view;
    return true;
}

static bool check_text(GBytes *bytes, const char *name, GError **error)
{
    const double copies = 5; /* the bytes, GMarkup's two, ours, and what is made of them */
    gsize size = 0;
    const char *text = g_bytes_get_data(bytes, &size);
    g_autoptr(GError) cause = NULL;
    if (size == 0 || !g_utf8_validate_len(text, size, NULL))
        return fail(error, ERROR_FILE, _("“%s” is not a lesson, which is an XML file in UTF-8."), name);
    return memory_check(copies * size, &cause) ||
           fail(error, ERROR_LIMIT, _("“%s”: %s"), name, cause->message);
}

Lesson *lesson_file_parse(GBytes *bytes, const char *path, Progress *progress, GError **error)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autoptr(Lesson) lesson = lesson_new();
    g_autoptr(GPtrArray) projects = g_ptr_array_new_with_free_func(part_free);
    g_autoptr(GHashTable) meshes = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, part_free);
    Reader reader = {lesson, path, .projects = projects, .meshes = meshes, .words = g_string_new(NULL)};
    bool is_well = check_text(bytes, name, error) && read_xml(&reader, bytes, name, progress, error);
    g_strfreev(reader.names);
    g_strfreev(reader.values);
    g_string_free(reader.words, TRUE);
    for (guint i = 0; is_well && i < projects->len; i++)
        is_well = read_state(&reader, projects->pdata[i], name, progress, error);
    if (!is_well)
        return NULL;
    if (projects->len == lesson->steps->len)
        lesson->path = g_canonicalize_filename(path, NULL);
    return g_steal_pointer(&lesson);
}

Lesson *lesson_file_read(const char *path, Progress *progress, GError **error)
{
    g_autoptr(GBytes) raw = file_bytes_read(path, progress, error);
    g_autoptr(GBytes) bytes = raw ? file_bytes_decode(raw, path, error) : NULL;
    return bytes ? lesson_file_parse(bytes, path, progress, error) : NULL;
}

bool lesson_file_recognises(const char *path)
{
    if (path_has_suffix(path, ".lesson"))
        return true;
    char head[256] = "";
    FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? g_fopen(path, "rbe") : NULL;
    if (!file)
        return false;
    head[fread(head, 1, sizeof head - 1, file)] = '\0';
    fclose(file);
    const char *start = head + strspn(head, " \t\r\n\xef\xbb\xbf");
    return *start == '<' && strstr(start, "<lesson");
}
