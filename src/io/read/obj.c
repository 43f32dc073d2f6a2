/* Wavefront's OBJ: vertices, faces and polylines. Objects, groups and materials all become groups. */
#include "io/read/readers.h"

#include <glib/gi18n.h>
#include <string.h>

/* The statements that name groups; each ends those that the last of its kind named. */
static const char *const naming_statements[] = {"o", "g", "usemtl"};
enum { N_NAMINGS = G_N_ELEMENTS(naming_statements), MAX_NAMES_AT_ONCE = 16 };

typedef struct {
    Scanner *in;
    RawMesh *raw;
    GHashTable *tag_of_name;
    int n_active[N_NAMINGS];
    int active[N_NAMINGS][MAX_NAMES_AT_ONCE];
    int n_tagged[MAX_DIM]; /* by dimension: the simplices from before the last change of groups */
    GArray *corners;
} Obj;

bool is_obj(Scanner *in)
{
    static const char *const beginnings[] = {"v", "vt", "vn", "f", "o", "g", "s", "mtllib", "usemtl"};
    const Word first = scan_peek(in);
    for (size_t i = 0; i < G_N_ELEMENTS(beginnings); i++)
        if (word_is(first, beginnings[i]))
            return true;
    return false;
}

/* A backslash continues a statement on the next line. */
static bool goes_on(Scanner *in)
{
    while (scan_accept(in, "\\"))
        scan_next_line(in);
    return scan_has_more(in);
}

static void tag_new_simplices(Obj *obj)
{
    for (int dim = 1; dim < MAX_DIM; dim++) {
        for (int naming = 0; naming < N_NAMINGS; naming++)
            for (int i = 0; i < obj->n_active[naming]; i++)
                raw_mesh_tag(obj->raw, dim, obj->n_tagged[dim], obj->active[naming][i]);
        obj->n_tagged[dim] = obj->raw->simplices[dim].count;
    }
}

static int tag_of(Obj *obj, Word name)
{
    g_autofree char *text = word_to_text(name);
    int tag = GPOINTER_TO_INT(g_hash_table_lookup(obj->tag_of_name, text));
    if (tag == 0) {
        tag = (int)g_hash_table_size(obj->tag_of_name) + 1;
        g_hash_table_insert(obj->tag_of_name, g_steal_pointer(&text), GINT_TO_POINTER(tag));
        raw_mesh_name(obj->raw, 1, tag, name);
        raw_mesh_name(obj->raw, 2, tag, name);
    }
    return tag;
}

/* The next word of a name, or an empty one. A # begins a comment, except in such names as programs write:
 * “Material #25”, “#ff8000” and, where a statement takes one name, “Paint #ff8000”. */
static Word scan_name_word(Scanner *in, bool is_first, bool takes_several)
{
    Word word = scan_literal_word(in);
    for (; word_is(word, "\\"); word = scan_literal_word(in))
        scan_next_line(in);
    if (!word_begins(word, "#"))
        return word;
    if (word.length > 1 && g_ascii_isalnum(word.text[1])) {
        const char *after = in->at;
        const bool is_last = !scan_has_more(in);
        in->at = scan_ok(in) ? after : in->end;
        if (g_ascii_isdigit(word.text[1]) || (is_last && (is_first || !takes_several)))
            return word;
    }
    return (Word){word.text, 0};
}

/* Only g takes several names; the others take one that may hold spaces. */
static void read_names(Obj *obj, int naming)
{
    const bool takes_several = g_str_equal(naming_statements[naming], "g");
    tag_new_simplices(obj);
    obj->n_active[naming] = 0;
    Word word = scan_name_word(obj->in, true, takes_several);
    while (word.length > 0 && obj->n_active[naming] < MAX_NAMES_AT_ONCE) {
        Word name = word;
        while ((word = scan_name_word(obj->in, false, takes_several)).length > 0 &&
               (!takes_several || word_begins(word, "#")))
            name.length = word.text + word.length - name.text;
        obj->active[naming][obj->n_active[naming]++] = tag_of(obj, name);
    }
}

/* Each is v, v/vt, v/vt/vn or v//vn; a negative v counts back from the latest vertex. */
static void scan_corners(Obj *obj, guint fewest)
{
    Scanner *in = obj->in;
    g_array_set_size(obj->corners, 0);
    while (scan_ok(in) && (goes_on(in) || obj->corners->len < fewest)) {
        const Word word = scan_word(in);
        const char *slash = memchr(word.text, '/', word.length);
        g_auto(Scanner) part =
            scanner_new(in->name, word.text, slash ? (size_t)(slash - word.text) : word.length, NULL);
        const gint64 number = scan_integer(&part), n_listed = obj->raw->points->len;
        if (!scan_ok(&part))
            scan_fail_expecting(in, _("a whole number"));
        const int node = raw_mesh_node(obj->raw, in,
                                       number < 0 && number >= -n_listed ? number + n_listed + 1 : number, 1);
        g_array_append_val(obj->corners, node);
    }
}

static void read_statement(Obj *obj, Word keyword)
{
    Scanner *in = obj->in;
    if (word_is(keyword, "v")) {
        raw_mesh_scan_point(obj->raw, in, scan_count_tokens(in) == 2 ? 2 : 3);
    } else if (word_is(keyword, "f")) {
        scan_corners(obj, 3);
        raw_mesh_add_polygon(obj->raw, in, (const int *)obj->corners->data, (int)obj->corners->len);
    } else if (word_is(keyword, "l")) {
        scan_corners(obj, 2);
        for (guint k = 1; k < obj->corners->len; k++)
            raw_mesh_add_polygon(obj->raw, in, &g_array_index(obj->corners, int, k - 1), 2);
    }
    for (int naming = 0; naming < N_NAMINGS; naming++)
        if (word_is(keyword, naming_statements[naming]))
            read_names(obj, naming);
}

void read_obj(Scanner *in, RawMesh *raw)
{
    g_autoptr(GHashTable) tag_of_name = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GArray) corners = g_array_new(FALSE, FALSE, sizeof(int));
    Obj obj = {.in = in, .raw = raw, .tag_of_name = tag_of_name, .corners = corners};
    scan_has_more(in);
    for (in->stays_on_line = true; scan_has_more(in); scan_next_line(in))
        read_statement(&obj, scan_word(in));
    tag_new_simplices(&obj);
}
