/* The script and the mesh are files without names, which Gmsh opens through /dev/fd: whoever is killed, and
 * whenever, nothing is left on the disk. */
#include "io/project/gmsh_process.h"

#include "base/error.h"
#include "io/project/gmsh_mesher.h"
#include "io/read/mesh_file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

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

/* A descriptor that the launcher hands to the child as `target`, and closes when it is dropped; or −1. */
static int add_nameless_file(GSubprocessLauncher *launcher, int target, const char *text, size_t length,
                             GError **error)
{
    g_autofree char *path = g_build_filename(g_get_tmp_dir(), "flatdg-XXXXXX", NULL);
    const int descriptor = g_mkstemp_full(path, O_RDWR | O_CLOEXEC, 0600);
    if (descriptor >= 0) {
        g_unlink(path);
        g_subprocess_launcher_take_fd(launcher, descriptor, target);
        errno = ENOSPC; /* what a short write means */
        if (pwrite(descriptor, text, length, 0) == (ssize_t)length)
            return descriptor;
    }
    error_set(error, ERROR_FILE, _("Gmsh needs a temporary file in “%s”: %s. Set TMPDIR to another folder."),
              g_get_tmp_dir(), g_strerror(errno));
    return -1;
}

/* Runs in the child. The signal comes when the spawning thread ends, which waits for the child. */
static void die_with_parent(void *parent)
{
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() != GPOINTER_TO_INT(parent))
        _exit(1);
}

static GSubprocessLauncher *launcher_new(void)
{
    GSubprocessLauncher *launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_MERGE);
    /* Where it looks for the user's options, and finds none. */
    g_subprocess_launcher_setenv(launcher, "GMSH_HOME", "/dev/null", TRUE);
    g_subprocess_launcher_set_child_setup(launcher, die_with_parent, GINT_TO_POINTER(getpid()), NULL);
    return launcher;
}

static bool refuse_result(const char *cause, GError **error)
{
    return fail(error, ERROR_MESH, _("Gmsh could not make the mesh (%.200s). Try another mesh size."), cause);
}

/* The first line that it printed, or how it ended. */
static bool explain_failure(GSubprocess *process, GBytes *output, GError **error)
{
    gsize size = 0;
    const char *data = g_bytes_get_size(output) > 0 ? g_bytes_get_data(output, &size) : "";
    g_autofree char *text = g_strstrip(g_strndup(data, size));
    text[strcspn(text, "\r\n")] = '\0';
    g_autoptr(GError) ending = NULL;
    g_spawn_check_wait_status(g_subprocess_get_status(process), &ending);
    return refuse_result(*text || !ending ? text : ending->message, error);
}

static bool run_to_end(GSubprocessLauncher *launcher, int dim, GCancellable *cancellable, GError **error)
{
    g_autoptr(GSubprocess) process =
        g_subprocess_launcher_spawn(launcher, error, "gmsh", "/dev/fd/3", dim == 2 ? "-2" : "-3", "-nt", "1",
                                    "-v", "1", "-format", "msh2", "-bin", "-o", "/dev/fd/4", NULL);
    if (!process)
        return false;
    g_autoptr(GBytes) output = NULL;
    if (g_subprocess_communicate(process, NULL, cancellable, &output, NULL, error))
        return g_subprocess_get_successful(process) || explain_failure(process, output, error);
    g_subprocess_force_exit(process);
    g_subprocess_wait(process, NULL, NULL);
    return false;
}

static Mesh *read_result(int descriptor, int dim, Progress *progress, GError **error)
{
    g_autoptr(GMappedFile) file = g_mapped_file_new_from_fd(descriptor, FALSE, error);
    if (!file)
        return NULL;
    g_autoptr(GBytes) bytes = g_mapped_file_get_bytes(file);
    g_autoptr(GError) cause = NULL;
    g_autoptr(Project) project = mesh_file_parse(bytes, "gmsh.msh", progress, &cause);
    if (project && project->document->mesh->dim == dim)
        return mesh_ref(project->document->mesh);
    if (g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        g_propagate_error(error, g_steal_pointer(&cause));
    else
        refuse_result(cause ? cause->message : _("it gave no cells"), error);
    return NULL;
}

Mesh *gmsh_run(const GString *script, int dim, Progress *progress, GError **error)
{
    if (!gmsh_check_installed(error) || !progress_step(progress, _("Meshing with Gmsh"), 0, error))
        return NULL;
    g_autoptr(GSubprocessLauncher) launcher = launcher_new();
    if (add_nameless_file(launcher, 3, script->str, script->len, error) < 0)
        return NULL;
    const int result = add_nameless_file(launcher, 4, "", 0, error);
    if (result < 0 || !run_to_end(launcher, dim, progress ? progress->cancellable : NULL, error))
        return NULL;
    return read_result(result, dim, progress, error);
}
