#include "render/web/svg_pieces.h"

#include "render/canvas/svg_page.h"

#include <string.h>

/* A shorter path costs less than its number. */
enum { SHORTEST_OWN_PIECE = 200 };

/* Cairo writes M, L, C and Z with absolute coordinates. Steps between the rounded points are shorter, and
 * alike in marks of one shape. Returns where the data end. */
static const char *append_path(GString *path, const char *at)
{
    Point present = {0, 0}, start = {0, 0}; /* in hundredths */
    while (*(at += strspn(at, " ")) && *at != '"') {
        const char command = *at++;
        const Point origin = present;
        g_string_append_c(path, g_ascii_tolower(command));
        for (int i = 0; i < (command == 'Z' ? 0 : command == 'C' ? 3 : 1); i++) {
            char *end = NULL;
            present.x = round(100 * g_ascii_strtod(at, &end));
            present.y = round(100 * g_ascii_strtod(end, &end));
            at = end;
            g_string_append(path, i > 0 ? " " : "");
            svg_append_number(path, (present.x - origin.x) / 100, 2);
            g_string_append_c(path, ' ');
            svg_append_number(path, (present.y - origin.y) / 100, 2);
        }
        start = command == 'M' ? present : start;
        present = command == 'Z' ? start : present;
    }
    return at;
}

/* Cairo 1.16 numbers its surfaces through the whole run, which would make equal drawings differ. */
static GString *without_surface_number(const char *svg)
{
    GString *text = g_string_new(svg);
    const char *outer = g_strrstr(text->str, "<g id=\"surface");
    if (outer)
        g_string_erase(text, outer - text->str + 2, (gssize)strcspn(outer + 2, ">"));
    return text;
}

static void add_piece(GArray *numbers, Pack *pack, GString *piece)
{
    const int number = pack_add_text(pack, piece->str);
    g_array_append_val(numbers, number);
    g_string_truncate(piece, 0);
}

void svg_pieces_write(JsonLayout *json, const char *key, Pack *pack, const char *file)
{
    /* Quotes in text are escaped, so this is always an attribute. */
    const char *const opening = " d=\"", *const root = strstr(file, "<svg");
    g_autoptr(GString) svg = without_surface_number(root ? root : "");
    g_autoptr(GString) between = g_string_new(NULL), path = g_string_new(NULL);
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(int));
    const char *at = svg->str;
    for (const char *found = NULL; (found = strstr(at, opening));) {
        found += strlen(opening);
        g_string_append_len(between, at, found - at);
        at = append_path(path, found);
        if (path->len >= SHORTEST_OWN_PIECE) {
            add_piece(numbers, pack, between);
            add_piece(numbers, pack, path);
        }
        g_string_append(between, path->str);
        g_string_truncate(path, 0);
    }
    g_string_append(between, at);
    add_piece(numbers, pack, between);
    json_layout_indices(json, key, (const int *)numbers->data, (int)numbers->len);
}
