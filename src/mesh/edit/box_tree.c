/* The items are sorted along a Z-order curve, and each node splits its run at the highest bit that differs.
 * A run whose keys are all equal gets new keys within its own bounds, so grading costs no resolution. */
#include "mesh/edit/box_tree.h"

#include <float.h>

enum { LEAF_SIZE = 8 };

typedef struct {
    PlaneBox box;
    int begin, end; /* its run of entries */
    int second;     /* its second child, or 0 in a leaf; the first child is the next node */
} Node;

typedef struct {
    guint32 key;
    int item;
} Entry;

struct BoxTree {
    GArray *nodes;  /* of Node, the root first */
    Entry *entries; /* [count] */
};

PlaneBox box_union(PlaneBox a, PlaneBox b)
{
    return (PlaneBox){{MIN(a.low[0], b.low[0]), MIN(a.low[1], b.low[1])},
                      {MAX(a.high[0], b.high[0]), MAX(a.high[1], b.high[1])}};
}

static const PlaneBox empty_box = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};

PlaneBox box_around(const Vec3 *points, int count)
{
    PlaneBox box = empty_box;
    for (int i = 0; i < count; i++)
        box = box_union(box, (PlaneBox){{points[i].x, points[i].y}, {points[i].x, points[i].y}});
    return box;
}

static Vec3 box_centre(const PlaneBox *box)
{
    return vec3((box->low[0] + box->high[0]) / 2, (box->low[1] + box->high[1]) / 2, 0);
}

/* abcd → 0a0b0c0d, for 16 bits. */
static guint32 spread_bits(guint32 bits)
{
    bits = (bits | bits << 8) & 0x00ff00ff;
    bits = (bits | bits << 4) & 0x0f0f0f0f;
    bits = (bits | bits << 2) & 0x33333333;
    return (bits | bits << 1) & 0x55555555;
}

static void assign_keys(Entry *entries, int count, const PlaneBox *boxes)
{
    PlaneBox bounds = empty_box;
    for (int i = 0; i < count; i++) {
        const Vec3 centre = box_centre(&boxes[entries[i].item]);
        bounds = box_union(bounds, box_around(&centre, 1));
    }
    const double size = MAX(bounds.high[0] - bounds.low[0], bounds.high[1] - bounds.low[1]);
    const double scale = size > G_MAXUINT16 * DBL_MIN ? G_MAXUINT16 / size : 0;
    for (int i = 0; i < count; i++) {
        const Vec3 centre = box_centre(&boxes[entries[i].item]);
        entries[i].key = spread_bits((guint32)(scale * (centre.x - bounds.low[0]))) << 1 |
                         spread_bits((guint32)(scale * (centre.y - bounds.low[1])));
    }
}

/* A radix sort. After its four passes the entries are back in their own array. */
static void sort_by_key(Entry *entries, int count)
{
    g_autofree Entry *spare = g_new0(Entry, count);
    for (int pass = 0; pass < 4; pass++) {
        const Entry *from = pass % 2 == 0 ? entries : spare;
        Entry *to = pass % 2 == 0 ? spare : entries;
        int next[257] = {0};
        for (int i = 0; i < count; i++)
            next[(from[i].key >> 8 * pass & 0xff) + 1]++;
        for (int digit = 0; digit < 256; digit++)
            next[digit + 1] += next[digit];
        for (int i = 0; i < count; i++)
            to[next[from[i].key >> 8 * pass & 0xff]++] = from[i];
    }
}

/* How many of the entries go to the first child. */
static int split_run(Entry *entries, int count, const PlaneBox *boxes)
{
    if (entries[0].key == entries[count - 1].key) {
        assign_keys(entries, count, boxes);
        sort_by_key(entries, count);
    }
    const guint32 difference = entries[0].key ^ entries[count - 1].key;
    if (difference == 0)
        return count / 2;
    const guint32 bit = 1U << (g_bit_storage(difference) - 1);
    int low = 0, high = count - 1;
    while (high - low > 1) {
        const int middle = low + (high - low) / 2;
        *(entries[middle].key & bit ? &high : &low) = middle;
    }
    return high;
}

static PlaneBox add_subtree(BoxTree *tree, const PlaneBox *boxes, int begin, int end)
{
    const guint place = tree->nodes->len;
    g_array_set_size(tree->nodes, place + 1);
    Node node = {empty_box, begin, end};
    if (end - begin > LEAF_SIZE) {
        const int middle = begin + split_run(tree->entries + begin, end - begin, boxes);
        node.box = add_subtree(tree, boxes, begin, middle);
        node.second = (int)tree->nodes->len;
        node.box = box_union(node.box, add_subtree(tree, boxes, middle, end));
    } else {
        for (int i = begin; i < end; i++)
            node.box = box_union(node.box, boxes[tree->entries[i].item]);
    }
    g_array_index(tree->nodes, Node, place) = node;
    return node.box;
}

BoxTree *box_tree_new(const PlaneBox *boxes, int count)
{
    BoxTree *tree = g_new(BoxTree, 1);
    tree->nodes = g_array_sized_new(FALSE, FALSE, sizeof(Node), count / 2);
    tree->entries = g_new(Entry, count + 1);
    for (int i = 0; i < count; i++)
        tree->entries[i] = (Entry){.item = i};
    add_subtree(tree, boxes, 0, count);
    return tree;
}

void box_tree_free(BoxTree *tree)
{
    g_array_unref(tree->nodes);
    g_free(tree->entries);
    g_free(tree);
}

/* A shape is the part of its box that lies behind all its sides. */
typedef struct {
    const Simplex *shape;
    PlaneBox box;
    Vec3 outward[3]; /* unit normals of the sides; a segment has two sides */
    const double *reach;
    BoxVisitor *visit;
    void *context;
} Search;

/* A lower bound on the distance from the shape to the box. */
static double gap_to(const Search *search, const PlaneBox *box)
{
    double gap = 0;
    for (int k = 0; k < 2; k++)
        gap = fmax(gap, fmax(box->low[k] - search->box.high[k], search->box.low[k] - box->high[k]));
    for (int i = 0; i < search->shape->n_corners; i++) {
        const Vec3 normal = search->outward[i], corner = search->shape->corners[i];
        const double x = (normal.x > 0 ? box->low[0] : box->high[0]) - corner.x;
        const double y = (normal.y > 0 ? box->low[1] : box->high[1]) - corner.y;
        gap = fmax(gap, normal.x * x + normal.y * y - 8 * DBL_EPSILON * (fabs(x) + fabs(y)));
    }
    return gap;
}

static bool search_subtree(const BoxTree *tree, int place, const Search *search)
{
    const Node *nodes = (const Node *)tree->nodes->data, *node = &nodes[place];
    if (node->second == 0) {
        for (int i = node->begin; i < node->end; i++)
            if (search->visit(tree->entries[i].item, search->context))
                return true;
        return false;
    }
    const int children[] = {place + 1, node->second};
    const double gaps[] = {gap_to(search, &nodes[children[0]].box), gap_to(search, &nodes[children[1]].box)};
    const int nearer = gaps[1] < gaps[0];
    return (gaps[nearer] <= *search->reach && search_subtree(tree, children[nearer], search)) ||
           (gaps[!nearer] <= *search->reach && search_subtree(tree, children[!nearer], search));
}

bool box_tree_search(const BoxTree *tree, const Simplex *shape, const double *reach, BoxVisitor *visit,
                     void *context)
{
    Search search = {shape, box_around(shape->corners, shape->n_corners), .visit = visit, .context = context};
    search.reach = reach;
    for (int i = 0; i < shape->n_corners; i++) {
        const Vec3 side = vec3_sub(shape->corners[(i + 1) % shape->n_corners], shape->corners[i]);
        search.outward[i] = vec3_unit(vec3(side.y, -side.x, 0));
    }
    return search_subtree(tree, 0, &search);
}
