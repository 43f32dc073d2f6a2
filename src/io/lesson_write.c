#include "io/lesson_file.h"

#include "base/atomic_file.h"
#include "io/project/project_file.h"

#include <string.h>

/* Readers make a line feed of a carriage return and a space of a no-break space, so those go by number. */
static void append_text(GString *out, const char *text, gsize length)
{
    for (const char *c = text; c < text + length; c++) {
        const bool is_no_break = c[0] == '\xc2' && c[1] == '\xa0';
        c += is_no_break;
        if (*c == '<' || *c == '>' || *c == '&')
            g_string_append(out, *c == '<' ? "&lt;" : *c == '>' ? "&gt;" : "&amp;");
        else if (is_no_break || ((guchar)*c < ' ' && *c != '\n' && *c != '\t'))
            g_string_append_printf(out, "&#%d;", (guchar)*c);
        else
            g_string_append_c(out, *c);
    }
}

static void append_words(GString *out, const char *indent, const char *element, const char *words)
{
    g_string_append_printf(out, "%s<%s>", indent, element);
    append_text(out, words, strlen(words));
    g_string_append_printf(out, "</%s>\n", element);
}

static void append_json(GString *out, GBytes *json)
{
    gsize length = 0;
    const char *text = g_bytes_get_data(json, &length);
    append_text(out, text, length - 1); /* without its line end */
}

static gboolean have_same_mesh(gconstpointer first, gconstpointer second)
{
    const Mesh *a = ((const Document *)first)->mesh, *b = ((const Document *)second)->mesh;
    if (a->dim != b->dim || a->n_vertices != b->n_vertices || a->n_cells != b->n_cells)
        return false;
    for (int v = 0; a != b && v < a->n_vertices; v++)
        if (a->points[v].x != b->points[v].x || a->points[v].y != b->points[v].y ||
            a->points[v].z != b->points[v].z)
            return false;
    return a->n_cells == 0 || memcmp(a->cells, b->cells, sizeof *a->cells * a->n_cells * (a->dim + 1)) == 0;
}

/* `bases` has a document for each mesh so far. */
static void append_step(GString *out, const LessonStep *step, GPtrArray *bases)
{
    g_auto(GStrv) attributes = lesson_step_attributes(step);
    g_string_append(out, "  <step");
    for (char **pair = attributes; *pair; pair += 2) {
        g_autofree char *value = g_markup_escape_text(pair[1], -1);
        g_string_append_printf(out, " %s=\"%s\"", pair[0], value);
    }
    g_string_append(out, ">\n");
    append_words(out, "    ", "title", step->title);
    append_words(out, "    ", "text", step->text);
    if (step->task)
        append_words(out, "    ", "try", step->task);

    guint place = bases->len;
    if (!g_ptr_array_find_with_equal_func(bases, step->document, have_same_mesh, &place))
        g_ptr_array_add(bases, step->document);
    g_autoptr(GBytes) json = project_serialise_on(bases->pdata[place], step->document, &step->view);
    g_string_append_printf(out, "    <project mesh=\"%u\">", place + 1);
    append_json(out, json);
    g_string_append(out, "</project>\n  </step>\n");
}

GBytes *lesson_file_serialise(const Lesson *lesson)
{
    GString *out = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    g_autoptr(GPtrArray) bases = g_ptr_array_new();
    g_string_append_printf(out, "<lesson version=\"%d\">\n", LESSON_FILE_VERSION);
    append_words(out, "  ", "title", lesson->title);
    for (int i = 0; i < (int)lesson->steps->len; i++)
        append_step(out, lesson_step(lesson, i), bases);
    for (guint i = 0; i < bases->len; i++) {
        g_autoptr(GBytes) json = project_serialise_base(bases->pdata[i]);
        g_string_append_printf(out, "  <mesh id=\"%u\">", i + 1);
        append_json(out, json);
        g_string_append(out, "</mesh>\n");
    }
    g_string_append(out, "</lesson>\n");
    return g_string_free_to_bytes(out);
}

bool lesson_file_write(const char *path, const Lesson *lesson, GError **error)
{
    g_autoptr(GBytes) bytes = lesson_file_serialise(lesson);
    return atomic_file_write(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}
