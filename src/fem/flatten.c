#include "fem/flatten.h"

#include "base/disjoint_sets.h"

static void flat_mesh_clear(FlatMesh *flat)
{
    mesh_unref(flat->mesh);
    painting_unref(flat->painting);
    g_free(flat->node_vertex);
    g_free(flat->fixing_facet);
    g_free(flat->elements);
    g_free(flat->flat_facet);
    g_free(flat->seam_cells);
    g_free(flat->broken);
    g_free(flat->shown_numbers);
}

DEFINE_SHARED(FlatMesh, flat_mesh)

static int corner_at(const Mesh *mesh, int cell, int vertex)
{
    return cell * (mesh->dim + 1) + mesh_corner_of(mesh, cell, vertex);
}

/* Begin with one node per cell corner, and merge corners that meet across an unbroken facet. */
static int *merge_corners(const Mesh *mesh, const Painting *painting)
{
    int *sets = disjoint_sets_new(mesh->n_cells * (mesh->dim + 1));
    for (int f = 0; f < mesh->n_facets; f++) {
        const Facet *facet = &mesh->facets[f];
        if (mesh_facet_is_boundary(mesh, f) || painting_is_broken(painting, mesh, f))
            continue;
        for (int k = 0; k < mesh->dim; k++)
            disjoint_sets_merge(sets, corner_at(mesh, facet->cells[0], facet->vertices[k]),
                                corner_at(mesh, facet->cells[1], facet->vertices[k]));
    }
    return sets;
}

static int entry_of(const FlatMesh *flat, int facet)
{
    return placement_facet_entry(flat->painting->placement, facet);
}

/* An unbroken Dirichlet facet fixes its cell's own nodes, and where two meet the later entry wins. Returns
 * that facet for each set of corners, plus 1. */
static int *find_fixing_facets(const FlatMesh *flat, int *sets)
{
    const Mesh *mesh = flat->mesh;
    int *fixing = g_new0(int, mesh->n_cells *(mesh->dim + 1) + 1);
    for (int f = 0; f < mesh->n_facets; f++) {
        const Facet *facet = &mesh->facets[f];
        if (painting_facet_kind(flat->painting, mesh, f) != FACET_DIRICHLET ||
            painting_is_broken(flat->painting, mesh, f))
            continue;
        for (int k = 0; k < mesh->dim; k++) {
            int *known =
                &fixing[disjoint_sets_find(sets, corner_at(mesh, facet->cells[0], facet->vertices[k]))];
            if (*known == 0 || entry_of(flat, f) > entry_of(flat, *known - 1))
                *known = f + 1;
        }
    }
    return fixing;
}

static int add_node(FlatMesh *flat, int vertex)
{
    flat->node_vertex[flat->n_nodes] = vertex;
    return flat->n_nodes++;
}

static int add_fixed_node(FlatMesh *flat, int vertex, int facet)
{
    flat->fixing_facet[flat->n_nodes - flat->n_unknowns] = facet;
    return add_node(flat, vertex);
}

static void number_cell_nodes(FlatMesh *flat)
{
    const Mesh *mesh = flat->mesh;
    const int n_corners = mesh->n_cells * (mesh->dim + 1);
    g_autofree int *sets = merge_corners(mesh, flat->painting);
    g_autofree int *fixing = find_fixing_facets(flat, sets);

    for (int corner = 0; corner < n_corners; corner++)
        if (sets[corner] == corner && !fixing[corner])
            flat->elements[corner] = add_node(flat, mesh->cells[corner]);
    flat->n_unknowns = flat->n_nodes;
    for (int corner = 0; corner < n_corners; corner++)
        if (sets[corner] == corner && fixing[corner])
            flat->elements[corner] = add_fixed_node(flat, mesh->cells[corner], fixing[corner] - 1);
    for (int corner = 0; corner < n_corners; corner++)
        flat->elements[corner] = flat->elements[disjoint_sets_find(sets, corner)];
}

/* The fixed nodes outside the boundary. Facets of one entry share them, except at the end of a contact. */
typedef struct {
    GHashTable *known;   /* vertex and entry → node */
    bool *is_on_contact; /* [n_vertices] or NULL */
} OuterNodes;

static int outer_node(FlatMesh *flat, const OuterNodes *outer, int facet, int vertex)
{
    const gint64 key = (gint64)(entry_of(flat, facet) + 1) * flat->mesh->n_vertices + vertex;
    void *known = NULL;
    if (g_hash_table_lookup_extended(outer->known, &key, NULL, &known))
        return GPOINTER_TO_INT(known);
    const int node = add_fixed_node(flat, vertex, facet);
    if (!outer->is_on_contact || !outer->is_on_contact[vertex])
        g_hash_table_insert(outer->known, g_memdup2(&key, sizeof key), GINT_TO_POINTER(node));
    return node;
}

static BrokenFacet break_facet(FlatMesh *flat, int f, const OuterNodes *outer)
{
    const Facet *facet = &flat->mesh->facets[f];
    BrokenFacet broken = {.facet = f};
    for (int k = 0; k < flat->mesh->dim; k++) {
        const int vertex = facet->vertices[k];
        broken.minus[k] = flat_mesh_node_at(flat, facet->cells[0], vertex);
        broken.plus[k] = facet->cells[1] == NONE ? outer_node(flat, outer, f, vertex)
                                                 : flat_mesh_node_at(flat, facet->cells[1], vertex);
    }
    return broken;
}

/* For k = 0 … d−1 the simplex (p_0 … p_k, m_k … m_{d−1}), unless m_k = p_k: the tip of a cut. */
static void add_flat_elements(FlatMesh *flat, const BrokenFacet *broken)
{
    const int d = flat->mesh->dim;
    for (int k = 0; k < d; k++) {
        if (broken->minus[k] == broken->plus[k])
            continue;
        int *next = flat->elements + flat->n_elements++ * (d + 1);
        *next++ = broken->minus[k];
        *next++ = broken->plus[k];
        for (int j = 0; j < d; j++)
            if (j != k)
                *next++ = j < k ? broken->plus[j] : broken->minus[j];
        flat->flat_facet[flat->n_flat++] = broken->facet;
    }
}

/* A node, as the corner of a facet's cell. */
typedef struct {
    int facet, vertex;
} SeamCorner;

/* It is left out where both sides have the same node: at the tip of a seam, or between FEM cells. */
static void add_seam_triangle(FlatMesh *flat, int facet, const SeamCorner corners[3])
{
    int *nodes = flat->elements + 3 * flat->n_elements, *cells = flat->seam_cells + 3 * flat->n_seam;
    for (int k = 0; k < 3; k++) {
        cells[k] = flat->mesh->facets[corners[k].facet].cells[0];
        nodes[k] = flat_mesh_node_at(flat, cells[k], corners[k].vertex);
    }
    if (nodes[0] == nodes[1] || nodes[1] == nodes[2] || nodes[2] == nodes[0])
        return;
    flat->flat_facet[flat->n_flat++] = facet;
    flat->n_elements++;
    flat->n_seam++;
}

/* One triangle joins the facet to the nearest node across the seam. Wherever the other side has two nodes at
 * one point of the facet, as DG cells do, another joins these to the facet's nearer end. */
static void stitch_facet(FlatMesh *flat, const Seams *seams, const SeamFacet *own)
{
    const SeamCorner start = {own->facet, own->edge.start}, end = {own->facet, own->edge.end};
    add_seam_triangle(flat, own->facet, (SeamCorner[]){end, start, {seam_facet_across(own), own->apex}});
    for (int i = 1; i < own->n_pieces; i++) {
        const SeamFacet *before = seams_facet(seams, own->pieces[i - 1].facing),
                        *after = seams_facet(seams, own->pieces[i].facing);
        add_seam_triangle(flat, own->facet,
                          (SeamCorner[]){{before->facet, before->edge.start},
                                         {after->facet, after->edge.end},
                                         i <= own->middle ? start : end});
    }
}

FlatMesh *flatten(const Mesh *mesh, const Painting *painting)
{
    const int d = mesh->dim;
    int n_broken = 0, n_boundary = 0;
    for (int f = 0; f < mesh->n_facets; f++) {
        n_broken += painting_is_broken(painting, mesh, f);
        n_boundary += mesh_facet_is_boundary(mesh, f);
    }

    const Seams *seams = painting->placement->seams;
    int most_seam = 0;
    for (int i = 0; seams && i < seams->count; i++)
        most_seam += seams->facets[i].n_pieces;
    const int most_flat = d * n_broken + most_seam;

    FlatMesh *flat = g_atomic_rc_box_new0(FlatMesh);
    flat->mesh = mesh_ref(mesh);
    flat->painting = painting_ref(painting);
    flat->n_elements = mesh->n_cells;
    flat->node_vertex = g_new(int, mesh->n_cells *(d + 1) + d * n_boundary);
    flat->fixing_facet = g_new(int, d *n_boundary);
    flat->elements = g_new(int, (gsize)(mesh->n_cells + most_flat) * (d + 1));
    flat->flat_facet = g_new(int, most_flat);
    flat->seam_cells = g_new(int, 3 * most_seam);
    flat->broken = g_new(BrokenFacet, n_broken);
    number_cell_nodes(flat);

    g_autoptr(GHashTable) known = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    g_autofree bool *is_on_contact = painting_contact_vertices(painting, mesh);
    const OuterNodes outer = {known, is_on_contact};
    for (int f = 0; f < mesh->n_facets; f++)
        if (painting_is_broken(painting, mesh, f)) {
            flat->broken[flat->n_broken] = break_facet(flat, f, &outer);
            add_flat_elements(flat, &flat->broken[flat->n_broken++]);
        }
    for (int i = 0; seams && i < seams->count; i++)
        stitch_facet(flat, seams, &seams->facets[i]);
    flat->node_vertex = g_renew(int, flat->node_vertex, flat->n_nodes);
    return flat;
}

bool flat_mesh_has_penalised_elements(const FlatMesh *flat)
{
    for (int i = 0; i < flat->n_flat; i++)
        if (!placement_is_contact(flat->painting->placement, flat->flat_facet[i]))
            return true;
    return false;
}
