#include "io/read/clean_up.h"

#include "base/error.h"
#include "io/read/plane.h"
#include "io/read/polygons.h"
#include "io/read/raw_groups.h"
#include "io/read/unflatten.h"
#include "mesh/check/repeats.h"
#include "model/check/defects.h"
#include "model/project_warnings.h"

typedef struct {
    RawMesh *raw;
    int dim;
    GPtrArray *warnings;
    GArray *flat_elements;
    int *cell_of;   /* [raw->simplices[dim].count] */
    int *vertex_of; /* [raw->points->len] */
    int n_cells, n_vertices;
    int *cells;
    Vec3 *points;
} CleanUp;

static void clean_up_clear(CleanUp *job)
{
    g_ptr_array_unref(job->warnings);
    g_clear_pointer(&job->flat_elements, g_array_unref);
    g_free(job->cell_of);
    g_free(job->vertex_of);
    g_free(job->cells);
    g_free(job->points);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CleanUp, clean_up_clear)

static bool fail_only_boundary(GError **error)
{
    return fail(
        error, ERROR_MESH,
        _("There are only boundary elements: points or curves, but no triangles. In Gmsh, add a "
          "Physical Surface or save all elements, and mesh in 2D. A 1D mesh must be one straight line."));
}

static bool choose_dimension(CleanUp *job, GError **error)
{
    const RawMesh *raw = job->raw;
    for (job->dim = MAX_DIM; job->dim > 0 && raw->simplices[job->dim].count == 0;)
        job->dim--;
    if (job->dim == 0 && raw->simplices[0].count == 0)
        return fail(error, ERROR_MESH, _("There are no cells. Mesh the geometry, and save it again."));
    if (job->dim == 0 || (job->dim == 1 && raw->model_dim > 1))
        return fail_only_boundary(error);
    return true;
}

static void take_thickness_away(CleanUp *job)
{
    RawMesh *raw = job->raw;
    if (raw->flat_points->len != raw->points->len)
        return;
    for (guint node = 0; node < raw->points->len; node++)
        if (!(vec3_length(g_array_index(raw->flat_points, Vec3, node)) <= MESH_MAX_COORDINATE))
            return;
    GArray *thick_points = raw->points;
    raw->points = raw->flat_points;
    raw->flat_points = thick_points;
    warn(job->warnings,
         _("The mesh was exported with a drawn thickness. Its nodes were put back where they belong."));
}

static void report_reading(CleanUp *job)
{
    const int n_polygons = job->dim == 2 ? (int)job->raw->polygons->len : 0;
    if (job->raw->has_decimal_comma)
        warn(job->warnings, _("Commas in numbers were read as decimal points."));
    if (job->raw->is_periodic)
        warn(job->warnings, _("The mesh is periodic, but the periodicity was dropped: the paired sides are "
                              "ordinary boundary. Give them Dirichlet or Neumann conditions."));
    if (job->raw->has_higher_order)
        warn(job->warnings, _("The cells are of second or higher order. Only their corners are used."));
    if (n_polygons > 0)
        warn(job->warnings,
             ngettext("%d quadrangle or polygon was split into triangles.",
                      "%d quadrangles or polygons were split into triangles.", n_polygons),
             n_polygons);
}

static void select_cells(CleanUp *job)
{
    RawSimplices *simplices = &job->raw->simplices[job->dim];
    job->flat_elements = collapse_flat_elements(job->raw, job->dim);
    job->cells = g_steal_pointer(&simplices->nodes);
    job->cell_of = g_new(int, simplices->count);
    job->n_cells = drop_repeated_simplices(job->cells, simplices->count, job->dim + 1, job->cell_of);

    const int n_flat = (int)job->flat_elements->len / (job->dim + 1);
    int n_collapsed = -n_flat;
    for (int i = 0; i < simplices->count; i++)
        n_collapsed += job->cell_of[i] == NONE;
    const int n_repeated = simplices->count - job->n_cells - n_collapsed - n_flat;
    if (n_flat > 0)
        warn(job->warnings,
             ngettext("The mesh holds %d flat element. It was taken out, and its facet is broken.",
                      "The mesh holds %d flat elements. They were taken out, and their facets are broken.",
                      n_flat),
             n_flat);
    if (n_collapsed > 0)
        warn(job->warnings,
             ngettext("%d cell names a node twice, and was left out.",
                      "%d cells name a node twice, and were left out.", n_collapsed),
             n_collapsed);
    if (n_repeated > 0)
        warn(job->warnings,
             ngettext("%d repeated cell was left out.", "%d repeated cells were left out.", n_repeated),
             n_repeated);
}

static bool select_vertices(CleanUp *job, GError **error)
{
    const GArray *points = job->raw->points;
    if (job->n_cells == 0)
        return fail(error, ERROR_MESH,
                    _("No cell has a length, area or volume. Check the coordinates, and write them with more "
                      "digits."));
    job->vertex_of = g_new(int, points->len);
    job->points = drop_unused_points((const Vec3 *)points->data, (int)points->len, job->cells,
                                     job->n_cells * (job->dim + 1), job->vertex_of, &job->n_vertices);

    /* The warnings on flat elements and on higher order account for their nodes. */
    const int n_unused = (int)points->len - job->n_vertices;
    if (n_unused > 0 && job->flat_elements->len == 0 && !job->raw->has_higher_order)
        warn(job->warnings,
             ngettext("%d unused node was left out.", "%d unused nodes were left out.", n_unused), n_unused);
    return true;
}

static bool place(CleanUp *job, GError **error)
{
    const Embedding embedding = lay_in_first_axes(job->points, job->n_vertices, job->dim);
    const char *axes = job->dim == 1 ? "x" : "x, y";
    if (embedding == EMBEDDING_CURVED && job->dim == 1)
        return fail_only_boundary(error);
    if (embedding == EMBEDDING_CURVED)
        return fail(error, ERROR_MESH,
                    _("The triangles form a curved surface, but a 2D mesh must lie in a plane. If it is the "
                      "boundary of a solid, mesh that with tetrahedra; in Gmsh, add a Physical Volume."));
    if (embedding == EMBEDDING_LEVELLED)
        warn(job->warnings,
             _("The coordinates other than %s are constant up to round-off, and were set to 0."), axes);
    if (embedding == EMBEDDING_TURNED)
        warn(job->warnings,
             _("The mesh lies in another line or plane, and was turned into that of %s. Formulas use the new "
               "coordinates."),
             axes);
    if (job->raw->model_dim > job->dim)
        warn(job->warnings,
             _("The geometry has a volume, but only a plane surface was saved. For a 3D mesh, add "
               "a Physical Volume in Gmsh."));
    return true;
}

/* mesh_new() turns a cell by swapping its last two corners. */
static Mesh *make_mesh(CleanUp *job, GError **error)
{
    g_autofree int *last_corner = g_new(int, job->n_cells);
    for (int cell = 0; cell < job->n_cells; cell++)
        last_corner[cell] = job->cells[cell * (job->dim + 1) + job->dim];
    Mesh *mesh = mesh_new(job->dim, g_steal_pointer(&job->points), job->n_vertices,
                          g_steal_pointer(&job->cells), job->n_cells, error);
    int n_turned = 0;
    for (int cell = 0; mesh && cell < job->n_cells; cell++)
        n_turned += mesh_cell(mesh, cell)[job->dim] != last_corner[cell];
    if (n_turned > 0)
        warn(job->warnings,
             ngettext("%d cell had a clockwise (negative) orientation, and was turned.",
                      "%d cells had a clockwise (negative) orientation, and were turned.", n_turned),
             n_turned);
    return mesh;
}

static Project *make_project(CleanUp *job, const Mesh *mesh)
{
    g_autoptr(MeshGroups) groups =
        raw_mesh_groups(job->raw, mesh, job->cell_of, job->vertex_of, job->warnings);
    if (has_thick_flat_elements(groups))
        warn(job->warnings, _("The flat elements are thickened, so they count as ordinary cells. Open the "
                              "file that FlatDG wrote, or export with no drawn thickness."));
    g_autoptr(Document) document = document_new(mesh);
    document_set_groups(document, groups);
    recover_painting(document, job->flat_elements, job->vertex_of);
    Project *project = project_new(document);
    g_ptr_array_unref(project->warnings);
    project->warnings = g_ptr_array_ref(job->warnings);
    return project;
}

Project *clean_up(RawMesh *raw, Progress *progress, GError **error)
{
    const char *phase = _("Checking the mesh");
    g_auto(CleanUp) job = {.raw = raw, .warnings = g_ptr_array_ref(raw->warnings)};
    if (!choose_dimension(&job, error))
        return NULL;
    take_thickness_away(&job);
    if (!polygons_split(raw, progress, error))
        return NULL;
    report_reading(&job);
    select_cells(&job);
    if (!progress_step(progress, phase, 0.2, error) || !select_vertices(&job, error) || !place(&job, error))
        return NULL;
    g_autoptr(Mesh) mesh = make_mesh(&job, error);
    if (!mesh || !progress_step(progress, phase, 0.7, error))
        return NULL;
    g_autoptr(Project) project = make_project(&job, mesh);
    return defects_report(project, progress, error) ? g_steal_pointer(&project) : NULL;
}
