#include "model/solve/budget.h"

#include "base/memory.h"

typedef struct {
    int dim;
    double cells, vertices;
    double dg_share;
    bool is_stitched;
    bool has_convection;
} Size;

static Size size_of(const Document *document, int refinements)
{
    const Mesh *mesh = document->mesh;
    const double cells = ldexp(mesh->n_cells, refinements * mesh->dim);
    return (Size){.dim = mesh->dim,
                  .cells = cells,
                  .vertices = cells / factorial(mesh->dim),
                  .dg_share = (double)painting_count_dg(document->painting, mesh) / MAX(mesh->n_cells, 1),
                  .is_stitched = document->seams != NULL,
                  .has_convection = problem_has_convection(document->problem)};
}

static double unknowns(Size size)
{
    return size.dg_share * size.cells * (size.dim + 1) + (1 - size.dg_share) * size.vertices;
}

/* A seam's stiff entries couple different vertices, which neither the blocks nor the coarse space hold. */
static bool prefers_two_level(Method method, Size size)
{
    const double fewest_unknowns = 2000;
    return method.solver == SOLVER_AUTO && !size.has_convection &&
           method_discretisation(method) == DISCRETISATION_FLAT && !size.is_stitched &&
           unknowns(size) >= fewest_unknowns;
}

bool budget_prefers_two_level(const Document *document)
{
    return prefers_two_level(document->method, size_of(document, 0));
}

/* Fitted to the peak memory on squares and cubes. The fill follows the separators, so it grows like n log n
 * in 2D and n^(4/3) in 3D, and DG widens them. */
static double factor_bytes(Size size, double dg_share, Scheme scheme)
{
    static const double fem_bytes[MAX_DIM] = {650, 85, 230}, dg_factor[MAX_DIM] = {2, 5.5, 40};
    static const double width[N_SCHEMES] = {1,
                                            1, [SCHEME_BZ] = 1.4, [SCHEME_WOPSIP] = 1.4, [SCHEME_SIPG] = 1.8};
    const double n = fmax(size.vertices, 2);
    const double growth = size.dim == 1 ? n : size.dim == 2 ? n * log2(n) : n * cbrt(n);
    return fem_bytes[size.dim - 1] * growth * (1 + dg_share * (dg_factor[size.dim - 1] * width[scheme] - 1));
}

static double stage_bytes(Size size)
{
    const double per_corner = 60, per_dg_corner = 35.0 * (size.dim + 1);
    return size.cells * (size.dim + 1) * (per_corner + size.dg_share * per_dg_corner);
}

static double direct_bytes(Method method, Size size)
{
    const double thick_mesh_factor = method_is_thick(method) ? 1.8 : 1;
    const double pivoting = size.has_convection ? 1.6 : 1;
    const double fem_reference =
        size.dg_share > 0 && !size.has_convection ? factor_bytes(size, 0, SCHEME_TFEM) : 0;
    return thick_mesh_factor * pivoting *
               (stage_bytes(size) + factor_bytes(size, size.dg_share, method.scheme)) +
           fem_reference;
}

double budget_bytes(const Document *document, int refinements)
{
    const Size size = size_of(document, refinements);
    if (!prefers_two_level(document->method, size))
        return direct_bytes(document->method, size);
    const double copies_of_a_vertex = factorial(size.dim + 1), per_unknown = 80 + 8 * copies_of_a_vertex;
    return stage_bytes(size) + per_unknown * unknowns(size) + factor_bytes(size, 0, SCHEME_TFEM);
}

int budget_iterations(const Document *document)
{
    const double fewest = 150, most = 5000, unknowns_for_one_more_in_3d = 100;
    const Size size = size_of(document, 0);
    if (!memory_check(direct_bytes(document->method, size), NULL))
        return (int)most;
    return (int)fmin(fewest + (size.dim == 3 ? unknowns(size) / unknowns_for_one_more_in_3d : 0), most);
}
