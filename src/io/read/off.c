/* Geomview's OFF. Colours, normals and texture coordinates follow on the line of their vertex or face. */
#include "io/read/file_bytes.h"
#include "io/read/readers.h"

#include <string.h>

/* Takes [ST][C][N][n]OFF, to which some writers glue the first count. */
static bool scan_keyword(Scanner *in, bool *has_dimension)
{
    const Word word = scan_peek(in);
    size_t prefix = 0;
    while (prefix < word.length && word.text[prefix] && strchr("STCNn", word.text[prefix]))
        prefix++;
    if (!word_begins((Word){word.text + prefix, word.length - prefix}, "OFF") ||
        (word.length > prefix + 3 && !g_ascii_isdigit(word.text[prefix + 3])))
        return false;
    *has_dimension = prefix > 0 && word.text[prefix - 1] == 'n';
    in->at += prefix + 3;
    return true;
}

/* The keyword may be left out. */
bool is_off(Scanner *in)
{
    return scan_keyword(in, &(bool){false}) || (path_has_suffix(in->name, ".off") && scan_has_number(in));
}

void read_off(Scanner *in, RawMesh *raw)
{
    bool has_dimension = false;
    scan_keyword(in, &has_dimension);
    if (scan_accept(in, "BINARY"))
        scan_fail_foreign(in, "OFF BINARY");
    const int n_coordinates = has_dimension ? scan_bounded(in, SCALAR_INT32, 1, MAX_DIM) : MAX_DIM;
    const int n_vertices = scan_count(in, SCALAR_INT32, 2 * n_coordinates);
    const int n_faces = scan_count(in, SCALAR_INT32, 4);
    in->stays_on_line = true;

    for (int i = 0; i < n_vertices && scan_ok(in); i++) {
        scan_next_line(in);
        raw_mesh_scan_point(raw, in, n_coordinates);
    }
    for (int i = 0; i < n_faces && scan_ok(in); i++) {
        scan_next_line(in);
        int corners[MAX_POLYGON_CORNERS];
        const int count = scan_bounded(in, SCALAR_INT32, 0, MAX_POLYGON_CORNERS);
        for (int k = 0; k < count; k++)
            corners[k] = raw_mesh_node(raw, in, scan_integer(in), 0);
        raw_mesh_add_polygon(raw, in, corners, count);
    }
}
