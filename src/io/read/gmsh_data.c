/* What all versions of MSH share: the element types, and the start of a block of data. */
#include "io/read/gmsh.h"

enum { N_TYPES = 141 };

/* clang-format off */
#define LINE(n) {ELEMENT_SEGMENT, n}
#define TRI(n) {ELEMENT_TRIANGLE, n}
#define QUAD(n) {ELEMENT_QUADRANGLE, n}
#define TET(n) {ELEMENT_TETRAHEDRON, n}
static const ElementType types[N_TYPES] = {
    [1] = LINE(2), TRI(3), QUAD(4), TET(4),
    [8] = LINE(3), TRI(6), QUAD(9), TET(10),
    [15] = {ELEMENT_POINT, 1}, QUAD(8),
    [20] = TRI(9), TRI(10), TRI(12), TRI(15), TRI(15), TRI(21), LINE(4), LINE(5), LINE(6),
    [29] = TET(20), TET(35), TET(56), TET(22), TET(28),
    [36] = QUAD(16), QUAD(25), QUAD(36), QUAD(12), QUAD(16), QUAD(20),
    [42] = TRI(28), TRI(36), TRI(45), TRI(55), TRI(66), QUAD(49), QUAD(64), QUAD(81), QUAD(100), QUAD(121),
    [52] = TRI(18), TRI(21), TRI(24), TRI(27), TRI(30), QUAD(24), QUAD(28), QUAD(32), QUAD(36), QUAD(40),
    [62] = LINE(7), LINE(8), LINE(9), LINE(10), LINE(11),
    [71] = TET(84), TET(120), TET(165), TET(220), TET(286),
    [79] = TET(34), TET(40), TET(46), TET(52), TET(58),
    [137] = TET(16),
};
/* clang-format on */

static bool is_other_solid(int number)
{
    return (number >= 5 && number <= 7) || (number >= 12 && number <= 14) || (number >= 17 && number <= 19) ||
           (number >= 90 && number <= 132);
}

ElementType gmsh_scan_type(Scanner *in)
{
    const int number = scan_tag(in);
    ElementType type = {is_other_solid(number) ? ELEMENT_OTHER_SOLID : ELEMENT_UNKNOWN};
    if (type.shape == ELEMENT_UNKNOWN && number >= 0 && number < N_TYPES)
        type = types[number];
    raw_mesh_check_type(in, type, number);
    return type;
}

void gmsh_begin_data(Gmsh *gmsh)
{
    scan_rest_of_line(gmsh->in);
    gmsh->in->is_binary = gmsh->is_binary;
}
