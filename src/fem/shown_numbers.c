#include "fem/shown_numbers.h"

#include <stdlib.h>

enum { N_KEYS = 8 };

typedef struct {
    double keys[N_KEYS];
    int index;
} Item;

static int by_keys(const void *first, const void *second)
{
    const Item *a = first, *b = second;
    for (int k = 0; k < N_KEYS; k++)
        if (a->keys[k] != b->keys[k])
            return a->keys[k] < b->keys[k] ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

/* Layer, row, and place in the row. Round-off does not split a row. */
static void set_place(double keys[3], const Mesh *mesh, Vec3 point)
{
    const double grain = 1e-9 * mesh->extent;
    keys[0] = round((point.z - mesh->low.z) / grain);
    keys[1] = round((point.y - mesh->low.y) / grain);
    keys[2] = point.x;
}

static void rank(Item *items, int count, int first_number, int *numbers)
{
    qsort(items, count, sizeof *items, by_keys);
    for (int i = 0; i < count; i++)
        numbers[items[i].index] = first_number + i;
}

static Vec3 low_corner(const FlatMesh *flat, int element)
{
    const Simplex simplex = flat_mesh_simplex(flat, element);
    Vec3 low = simplex.corners[0];
    for (int k = 1; k < simplex.n_corners; k++)
        low = vec3_min(low, simplex.corners[k]);
    return low;
}

static void number_elements(const FlatMesh *flat, int *numbers)
{
    const int n_cells = flat->mesh->n_cells;
    g_autofree Item *items = g_new0(Item, flat->n_elements + 1);
    for (int element = 0; element < flat->n_elements; element++) {
        items[element].index = element;
        set_place(items[element].keys, flat->mesh, low_corner(flat, element));
    }
    rank(items, n_cells, 0, numbers);
    rank(items + n_cells, flat->n_flat, n_cells, numbers);
}

/* The keys of a node: whether it lies outside the mesh, which in 1D needs no run of its own; the place of its
 * run; the cell whose run that is, if any; its own place. */
static void number_nodes(const FlatMesh *flat, const int *cell_numbers, int *numbers)
{
    const Mesh *mesh = flat->mesh;
    g_autofree Item *items = g_new0(Item, flat->n_nodes + 1);
    g_autofree int *n_cells = g_new0(int, flat->n_nodes + 1);
    g_autofree int *n_copies = g_new0(int, mesh->n_vertices + 1);
    for (int corner = 0; corner < mesh->n_cells * (mesh->dim + 1); corner++)
        n_cells[flat->elements[corner]]++;
    for (int node = 0; node < flat->n_nodes; node++) {
        n_copies[flat->node_vertex[node]]++;
        items[node] = (Item){{n_cells[node] == 0 && mesh->dim > 1, [4] = -1}, node};
        set_place(items[node].keys + 1, mesh, flat_mesh_point(flat, node));
        set_place(items[node].keys + 5, mesh, flat_mesh_point(flat, node));
    }
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const int *nodes = flat_mesh_element(flat, cell);
        bool is_detached = false;
        for (int k = 0; k <= mesh->dim; k++)
            is_detached |= n_cells[nodes[k]] == 1 && n_copies[flat->node_vertex[nodes[k]]] > 1;
        for (int k = 0; is_detached && k <= mesh->dim; k++)
            if (n_cells[nodes[k]] == 1) {
                set_place(items[nodes[k]].keys + 1, mesh, low_corner(flat, cell));
                items[nodes[k]].keys[4] = cell_numbers[cell];
            }
    }
    rank(items, flat->n_nodes, 0, numbers);
}

/* Made on first use. Of two threads that race, one throws its equal result away. */
static const int *numbers_of(const FlatMesh *flat)
{
    int **slot = &((FlatMesh *)flat)->shown_numbers;
    if (g_atomic_pointer_get(slot))
        return g_atomic_pointer_get(slot);
    int *numbers = g_new(int, flat->n_nodes + flat->n_elements + 1);
    number_elements(flat, numbers + flat->n_nodes);
    number_nodes(flat, numbers + flat->n_nodes, numbers);
    if (!g_atomic_pointer_compare_and_exchange(slot, NULL, numbers))
        g_free(numbers);
    return g_atomic_pointer_get(slot);
}

int shown_node_number(const FlatMesh *flat, int node)
{
    return flat->n_elements > MOST_ELEMENTS_RENUMBERED ? node : numbers_of(flat)[node];
}

int shown_element_number(const FlatMesh *flat, int element)
{
    return flat->n_elements > MOST_ELEMENTS_RENUMBERED ? element : numbers_of(flat)[flat->n_nodes + element];
}
