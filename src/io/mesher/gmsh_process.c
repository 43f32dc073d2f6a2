#include "io/mesher/gmsh_process.h"

#include "base/child_process.h"
#include "base/error.h"
#include "base/platform.h"
#include "io/mesher/gmsh_mesher.h"
#include "io/read/mesh_file.h"

#include <glib/gi18n.h>

bool gmsh_is_installed(void)
{
    g_autofree char *path = g_find_program_in_path("gmsh");
    return path != NULL;
}

bool gmsh_check_installed(GError **error)
{
    return gmsh_is_installed() ||
           fail(error, ERROR_FILE,
                _("This needs the mesher Gmsh, which was not found. Install the package “gmsh” (on Debian or "
                  "Ubuntu: sudo apt install gmsh), or get it from gmsh.info."));
}

static bool refuse_result(const char *cause, GError **error)
{
    return fail(error, ERROR_MESH, _("Gmsh could not make the mesh (%.200s). Try another mesh size."), cause);
}

static bool run_to_end(GSubprocessLauncher *launcher, int dim, GCancellable *cancellable, GError **error)
{
    /* Where it looks for the user's options, and finds none. */
    g_subprocess_launcher_setenv(launcher, "GMSH_HOME", "/dev/null", TRUE);
    g_autofree char *input = platform_descriptor_path(CHILD_INPUT);
    g_autofree char *output = platform_descriptor_path(CHILD_OUTPUT);
    const char *const arguments[] = {
        "gmsh", input, dim == 2 ? "-2" : "-3", "-nt", "1", "-v", "1", "-format", "msh2", "-bin", "-o",
        output, NULL};
    g_autofree char *complaint = NULL;
    return child_run(launcher, arguments, cancellable, &complaint, error) &&
           (!complaint || refuse_result(complaint, error));
}

static Mesh *read_result(int descriptor, int dim, MeshGroups **groups, Progress *progress, GError **error)
{
    g_autoptr(GMappedFile) file = g_mapped_file_new_from_fd(descriptor, FALSE, error);
    if (!file)
        return NULL;
    g_autoptr(GBytes) bytes = g_mapped_file_get_bytes(file);
    g_autoptr(GError) cause = NULL;
    g_autoptr(Project) project = mesh_file_parse(bytes, "gmsh.msh", progress, &cause);
    if (project && project->document->mesh->dim == dim) {
        *groups = mesh_groups_ref(project->document->groups);
        return mesh_ref(project->document->mesh);
    }
    if (g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        g_propagate_error(error, g_steal_pointer(&cause));
    else
        refuse_result(cause ? cause->message : _("it gave no cells"), error);
    return NULL;
}

Mesh *gmsh_run(const GString *script, int dim, MeshGroups **groups, Progress *progress, GError **error)
{
    if (!gmsh_check_installed(error) || !progress_step(progress, _("Meshing with Gmsh"), 0, error))
        return NULL;
    g_autoptr(GSubprocessLauncher) launcher = child_launcher_new();
    const int input = child_add_file(launcher, CHILD_INPUT, "Gmsh", error);
    if (input < 0 || !child_file_append(input, script->str, script->len, "Gmsh", error))
        return NULL;
    const int result = child_add_file(launcher, CHILD_OUTPUT, "Gmsh", error);
    if (result < 0 || !run_to_end(launcher, dim, progress ? progress->cancellable : NULL, error))
        return NULL;
    return read_result(result, dim, groups, progress, error);
}
