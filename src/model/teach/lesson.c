/* Reads <lesson> <title/> <step> <title/> <text/> <try/> </step> … </lesson>. */
#include "model/teach/lesson.h"

#include "base/error.h"
#include "mesh/builtin.h"

#include <glib/gi18n.h>

enum { MOST_BYTES = 1000 * 1000, MOST_CHARACTERS = 2000 };

static void lesson_clear(Lesson *lesson)
{
    g_free(lesson->title);
    g_array_unref(lesson->steps);
}

DEFINE_SHARED(Lesson, lesson)

typedef struct {
    Lesson *lesson;
    const char *path;
    GStrv names, values; /* the attributes of <lesson>, which every step starts from */
    LessonStep *step;    /* the one that is open */
    char **slot;         /* where the words of the open element go */
    GString *words;
} Reader;

static bool set_all(LessonStep *step, const char *const *names, const char *const *values, GError **error)
{
    for (int i = 0; names[i]; i++)
        if (!lesson_step_set(step, names[i], values[i], error))
            return false;
    return true;
}

static void begin_lesson(Reader *reader, const char **names, const char **values, GError **error)
{
    LessonStep trial = lesson_step_blank();
    set_all(&trial, names, values, error);
    lesson_step_clear(&trial);
    reader->names = g_strdupv((char **)names);
    reader->values = g_strdupv((char **)values);
}

static void begin_step(Reader *reader, const char **names, const char **values, GError **error)
{
    GArray *steps = reader->lesson->steps;
    const LessonStep blank = lesson_step_blank();
    g_array_append_val(steps, blank);
    LessonStep *step = reader->step = &g_array_index(steps, LessonStep, steps->len - 1);
    if (!set_all(step, (const char **)reader->names, (const char **)reader->values, error) ||
        !set_all(step, names, values, error))
        return;
    if (!step->input) {
        error_set(error, ERROR_FILE, _("This step has no mesh. Give it one, as in %s."),
                  "input=\"square:8\"");
    } else if (!builtin_is_named(step->input) && !g_str_has_prefix(step->input, "example:")) {
        g_autofree char *file = g_canonicalize_filename(reader->path, NULL);
        g_autofree char *folder = g_path_get_dirname(file);
        g_autofree char *given = step->input;
        step->input = g_canonicalize_filename(given, folder);
    }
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

static void begin_element(GMarkupParseContext *context, const char *element, const char **names,
                          const char **values, gpointer data, GError **error)
{
    Reader *reader = data;
    const bool is_root = !g_markup_parse_context_get_element_stack(context)->next;
    char **slot = is_root || reader->slot ? NULL : slot_for(reader, element);
    if (is_root && !reader->names && g_str_equal(element, "lesson"))
        begin_lesson(reader, names, values, error);
    else if (!is_root && !reader->step && !reader->slot && g_str_equal(element, "step"))
        begin_step(reader, names, values, error);
    else if (slot && !*slot)
        reader->slot = slot;
    else
        error_set(error, ERROR_FILE,
                  _("<%s> does not belong here. A <lesson> holds a <title> and steps; a <step> holds one "
                    "<title>, <text> and <try>."),
                  element);
}

/* White space is folded as xgettext folds it, so that the words are found in the catalogue. */
static char *translated(const char *words)
{
    g_autoptr(GRegex) space = g_regex_new("[ \\t\\r\\n]+", 0, 0, NULL);
    g_autofree char *folded = g_strstrip(g_regex_replace_literal(space, words, -1, 0, " ", 0, NULL));
    return *folded ? g_strdup(_(folded)) : NULL;
}

static void end_element(G_GNUC_UNUSED GMarkupParseContext *context, const char *element, gpointer data,
                        GError **error)
{
    Reader *reader = data;
    const LessonStep *step = g_str_equal(element, "step") ? g_steal_pointer(&reader->step) : NULL;
    if (g_utf8_strlen(reader->words->str, -1) > MOST_CHARACTERS)
        error_set(error, ERROR_LIMIT, _("This text is longer than %d characters. Shorten it."),
                  MOST_CHARACTERS);
    else if (reader->slot)
        *reader->slot = translated(reader->words->str);
    else if (step ? !step->title || !step->text : !reader->lesson->title || reader->lesson->steps->len == 0)
        error_set(error, ERROR_FILE, _("The <%s> that ends here needs a <title> and a <%s>."), element,
                  step ? "text" : "step");
    reader->slot = NULL;
    g_string_truncate(reader->words, 0);
}

static void take_text(G_GNUC_UNUSED GMarkupParseContext *context, const char *text, gsize length,
                      gpointer data, GError **error)
{
    const Reader *reader = data;
    g_autofree char *words = g_strndup(text, length);
    if (reader->slot)
        g_string_append(reader->words, words);
    else if (*g_strstrip(words))
        error_set(error, ERROR_FILE, _("Words belong inside <title>, <text> or <try>."));
}

Lesson *lesson_parse(GBytes *bytes, const char *path, GError **error)
{
    static const GMarkupParser parser = {begin_element, end_element, take_text};
    g_autofree char *name = g_filename_display_basename(path);
    g_autoptr(Lesson) lesson = g_atomic_rc_box_new0(Lesson);
    lesson->steps = g_array_new(FALSE, FALSE, sizeof(LessonStep));
    g_array_set_clear_func(lesson->steps, (GDestroyNotify)lesson_step_clear);
    gsize size = 0;
    const char *text = g_bytes_get_data(bytes, &size);
    if (size == 0 || size > MOST_BYTES || !g_utf8_validate_len(text, size, NULL)) {
        error_set(error, ERROR_FILE,
                  _("“%s” is not a lesson, which is an XML file in UTF-8 of at most 1 MB."), name);
        return NULL;
    }

    Reader reader = {lesson, path, .words = g_string_new(NULL)};
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, &reader, NULL);
    g_autoptr(GError) cause = NULL;
    if (g_markup_parse_context_parse(context, text, (gssize)size, &cause) &&
        g_markup_parse_context_end_parse(context, &cause) && !reader.names)
        error_set(&cause, ERROR_FILE, _("There is no <lesson> in this file."));
    g_strfreev(reader.names);
    g_strfreev(reader.values);
    g_string_free(reader.words, TRUE);
    if (!cause)
        return g_steal_pointer(&lesson);

    /* GMarkup's own messages tell the line. Its count runs ahead where a line ends right after the tag. */
    int line = 0, column = 0;
    g_markup_parse_context_get_position(context, &line, &column);
    if (cause->domain == G_MARKUP_ERROR)
        error_set(error, ERROR_FILE, "“%s”: %s", name, cause->message);
    else
        error_set(error, ERROR_FILE, _("“%s”, line %d: %s"), name, line - (line > 1 && column == 1),
                  cause->message);
    return NULL;
}
