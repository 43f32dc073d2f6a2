#include "io/read/vtk_pieces.h"

#include "base/disjoint_sets.h"
#include "model/project_warnings.h"

/* The bits of vtkGhostType. */
enum { DUPLICATE = 1, REFINED_CELL = 8, HIDDEN_CELL = 32 };

typedef enum { UNUSED, USED_BY_GHOSTS, USED } Use;

typedef struct {
    double key[MAX_DIM + 1]; /* the coordinates and the global number */
    int point, piece;
    Use use;
} Copy;

static bool has_flag(const VtkGrid *grid, VtkArray ghosts, guint index, int flags)
{
    return index < grid->arrays[ghosts]->len && ((int)vtk_grid_value(grid, ghosts, index) & flags) != 0;
}

bool vtk_cell_counts(const VtkGrid *grid, guint cell)
{
    return !has_flag(grid, VTK_CELL_GHOSTS, cell, DUPLICATE | REFINED_CELL | HIDDEN_CELL);
}

static Copy *list_copies(const VtkGrid *grid, int n_points)
{
    const bool has_ids = grid->arrays[VTK_POINT_IDS]->len == (guint)n_points;
    Copy *copies = g_new0(Copy, n_points + 1);
    guint piece = 0;
    for (int p = 0; p < n_points; p++) {
        while (piece < grid->piece_starts->len && g_array_index(grid->piece_starts, int, piece) <= p)
            piece++;
        copies[p] = (Copy){.key[MAX_DIM] = has_ids ? vtk_grid_value(grid, VTK_POINT_IDS, p) : 0,
                           .point = p,
                           .piece = (int)piece};
        for (int k = 0; k < MAX_DIM; k++)
            copies[p].key[k] = vtk_grid_value(grid, VTK_POINTS, MAX_DIM * p + k);
    }
    for (guint cell = 0, next = 0; cell < grid->arrays[VTK_ENDS]->len; cell++)
        for (; next < vtk_grid_value(grid, VTK_ENDS, cell); next++) {
            Copy *copy = &copies[(int)vtk_grid_value(grid, VTK_CONNECTIVITY, next)];
            if (copy->use != USED)
                copy->use = vtk_cell_counts(grid, cell) ? USED : USED_BY_GHOSTS;
        }
    return copies;
}

static int compare_places(const Copy *a, const Copy *b)
{
    for (int k = 0; k <= MAX_DIM; k++)
        if (a->key[k] != b->key[k])
            return a->key[k] < b->key[k] ? -1 : 1;
    return 0;
}

static int compare_copies(const void *first, const void *second)
{
    const Copy *a = first, *b = second;
    const int order = compare_places(a, b);
    return order != 0 ? order : a->point - b->point;
}

/* For the points at one place, in order. If one piece has two of its own there, that is a slit, and nothing
 * tells which side the others belong to. */
static void join_copies(const VtkGrid *grid, const Copy *copies, int count, int *kept_as)
{
    int first_used = NONE, last_owner = NONE;
    bool is_slit = false;
    for (const Copy *copy = copies; copy < copies + count; copy++) {
        if (copy->use == USED && first_used == NONE)
            first_used = copy->point;
        if (copy->use == USED && !has_flag(grid, VTK_POINT_GHOSTS, copy->point, DUPLICATE)) {
            is_slit = is_slit || copy->piece == last_owner;
            last_owner = copy->piece;
        }
    }
    for (const Copy *copy = copies; copy < copies + count; copy++) {
        const bool stays = copy->use == USED ? is_slit : copy->use == UNUSED && first_used == NONE;
        kept_as[copy->point] = stays ? copy->point : first_used;
    }
}

static void find_repeats(const VtkGrid *grid, int n_points, int *kept_as)
{
    g_autofree Copy *copies = list_copies(grid, n_points);
    qsort(copies, n_points, sizeof *copies, compare_copies);
    for (int first = 0, end = 0; first < n_points; first = end) {
        while (end < n_points && compare_places(&copies[first], &copies[end]) == 0)
            end++;
        join_copies(grid, copies + first, end - first, kept_as);
    }
}

/* A ghost whose points all stay is a copy of a cell that does, so nothing is lost with it. */
static void report_lost_cells(const VtkGrid *grid, const int *node_of, GPtrArray *warnings)
{
    int count = 0;
    for (guint cell = 0, next = 0; cell < grid->arrays[VTK_ENDS]->len; cell++) {
        bool is_lost = has_flag(grid, VTK_CELL_GHOSTS, cell, HIDDEN_CELL);
        for (; next < vtk_grid_value(grid, VTK_ENDS, cell); next++)
            is_lost = is_lost || node_of[(int)vtk_grid_value(grid, VTK_CONNECTIVITY, next)] == NONE;
        count += is_lost;
    }
    if (count > 0)
        warn(warnings,
             ngettext("%d cell is hidden, or is a ghost from a piece that is not in this file, and was left "
                      "out. For the whole mesh, save all its pieces as one file.",
                      "%d cells are hidden, or are ghosts from pieces that are not in this file, and were "
                      "left out. For the whole mesh, save all its pieces as one file.",
                      count),
             count);
}

int *vtk_join_points(const VtkGrid *grid, RawMesh *raw)
{
    const GArray *points = grid->arrays[VTK_POINTS], *flat_points = grid->arrays[VTK_FLAT_POINTS];
    const int n_points = (int)points->len / MAX_DIM;
    const bool has_ghosts = grid->arrays[VTK_CELL_GHOSTS]->len > 0 || grid->arrays[VTK_POINT_GHOSTS]->len > 0;
    g_autofree int *kept_as = disjoint_sets_new(n_points + 1);
    if (grid->piece_starts->len > 1 || has_ghosts)
        find_repeats(grid, n_points, kept_as);

    int *node_of = g_new0(int, n_points + 1);
    for (int p = 0; p < n_points; p++)
        if (kept_as[p] == p) {
            node_of[p] = (int)raw->points->len;
            g_array_append_vals(raw->points, &g_array_index(points, Vec3, p), 1);
            if (flat_points->len == points->len)
                g_array_append_vals(raw->flat_points, &g_array_index(flat_points, Vec3, p), 1);
        }
    for (int p = 0; p < n_points; p++)
        node_of[p] = kept_as[p] == NONE ? NONE : node_of[kept_as[p]];
    if (has_ghosts)
        report_lost_cells(grid, node_of, raw->warnings);
    return node_of;
}
