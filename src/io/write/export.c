#include "io/write/export.h"

#include "base/atomic_file.h"
#include "base/error.h"
#include "base/memory.h"
#include "fem/thick/thicken.h"
#include "io/read/file_bytes.h"
#include "io/write/writers.h"

#include <glib/gi18n.h>
#include <string.h>

const char *const flat_mesh_suffixes[] = {".msh", ".vtu", NULL};
const char *const solution_suffixes[] = {".vtu", ".msh", ".csv", ".mtx", NULL};

bool export_fail_suffix(const char *path, const char *const *suffixes, GError **error)
{
    g_autofree char *list = g_strjoinv(", ", (char **)suffixes);
    return fail(error, ERROR_USAGE,
                _("“%s” names no format that can be written here. End the name with one of %s."), path, list);
}

static bool check(const char *path, const char *const *suffixes, GError **error)
{
    for (const char *const *suffix = suffixes; *suffix; suffix++)
        if (path_has_suffix(path, *suffix))
            return atomic_file_check(path, error);
    return export_fail_suffix(path, suffixes, error);
}

static char *rhs_path(const char *matrix_path)
{
    const char *suffix = strrchr(matrix_path, '.');
    return g_strdup_printf("%.*s_rhs%s", (int)(suffix - matrix_path), matrix_path, suffix);
}

bool export_check_flat_mesh(const char *path, GError **error)
{
    return check(path, flat_mesh_suffixes, error);
}

bool export_check_solution(const char *path, GError **error)
{
    g_autofree char *rhs = path_has_suffix(path, ".mtx") ? rhs_path(path) : NULL;
    return check(path, solution_suffixes, error) && (!rhs || atomic_file_check(rhs, error));
}

/* For the flat mesh and its text, if every facet is broken. */
static bool check_memory(const Mesh *mesh, GError **error)
{
    const double bytes_per_corner = 300;
    return memory_check(bytes_per_corner * mesh->n_cells * (mesh->dim + 1), error);
}

static bool save_listing(const Document *document, const FlatMesh *flat, const Vec3 *points,
                         const double *values, const char *path, Progress *progress, GError **error)
{
    g_auto(Listing) listing = listing_new(document, flat, points, values);
    g_auto(Output) out = output_new(progress);
    if (path_has_suffix(path, ".msh"))
        write_msh(&out, &listing);
    else if (path_has_suffix(path, ".vtu"))
        write_vtu(&out, &listing);
    else
        write_csv(&out, &listing);
    return output_save(&out, path, error);
}

bool export_flat_mesh(const Document *document, double thickness, const char *path, Progress *progress,
                      GError **error)
{
    if (document->mesh->n_cells == 0)
        return fail(error, ERROR_MESH, _("The mesh has no cells yet. Draw some, or open a mesh."));
    if (!placement_check(document_placement(document), error) || !export_check_flat_mesh(path, error) ||
        !check_memory(document->mesh, error) || !progress_step(progress, _("Flattening"), 0, error))
        return false;
    g_autoptr(FlatMesh) flat = flatten(document->mesh, document->painting);
    g_autofree Vec3 *points = thickness > 0 ? thickened_points(flat, thickness) : NULL;
    return save_listing(document, flat, points, NULL, path, progress, error);
}

static bool save_system(const Solution *solution, const char *path, Progress *progress, GError **error)
{
    g_autoptr(LinearSystem) system = solution_system(solution);
    g_autofree char *beside = rhs_path(path);
    g_auto(Output) matrix = output_new(progress);
    g_auto(Output) rhs = output_new(progress);
    write_mtx_rhs(&rhs, system);
    write_mtx_matrix(&matrix, system);
    /* A cancellation stays in force, so one that hit the right-hand side also stops the matrix. */
    return output_save(&matrix, path, error) && output_save(&rhs, beside, error);
}

bool export_solution(const Solution *solution, const char *path, Progress *progress, GError **error)
{
    if (!export_check_solution(path, error) || !check_memory(solution->flat->mesh, error))
        return false;
    if (path_has_suffix(path, ".mtx"))
        return save_system(solution, path, progress, error);
    return save_listing(solution->document, solution->flat, solution->points, solution->values, path,
                        progress, error);
}
