#include "io/read/mesh_file.h"

#include "base/error.h"
#include "io/read/clean_up.h"
#include "io/read/file_bytes.h"
#include "io/read/readers.h"

#include <glib/gi18n.h>

/* Those with the surest signs come first. */
static const struct {
    bool (*recognises)(Scanner *in);
    void (*read)(Scanner *in, RawMesh *raw);
} formats[] = {
    {is_vtk, read_vtk},   {is_vtu, read_vtu},           {is_medit, read_medit},
    {is_mfem, read_mfem}, {is_off, read_off},           {is_gmsh, read_gmsh},
    {is_obj, read_obj},   {is_triangle, read_triangle}, {is_freefem, read_freefem},
};

static void read_any_format(Scanner *in, RawMesh *raw)
{
    const ptrdiff_t longest_preamble = 1 << 20;
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++) {
        g_auto(Scanner) head = scanner_new(in->name, in->at, MIN(in->end - in->at, longest_preamble), NULL);
        if (formats[i].recognises(&head)) {
            formats[i].read(in, raw);
            raw_mesh_check_nodes(raw, in);
            raw->has_decimal_comma = raw->has_decimal_comma || in->has_decimal_comma;
            return;
        }
    }
    scan_fail_foreign(in, foreign_format(in));
}

static RawMesh *read_raw(GBytes *bytes, const char *name, Progress *progress, GError **error)
{
    g_autoptr(GBytes) decoded = file_bytes_decode(bytes, name, error);
    if (!decoded)
        return NULL;
    g_autoptr(RawMesh) raw = raw_mesh_new();
    Scanner in = scanner_of_bytes(name, decoded, progress);
    read_any_format(&in, raw);
    if (scan_ok(&in))
        return g_steal_pointer(&raw);
    g_propagate_error(error, in.error);
    return NULL;
}

Project *mesh_file_parse(GBytes *bytes, const char *name, Progress *progress, GError **error)
{
    g_autoptr(RawMesh) raw = read_raw(bytes, name, progress, error);
    if (!raw)
        return NULL;
    g_autoptr(GError) cause = NULL;
    Project *project = clean_up(raw, progress, &cause);
    if (cause && cause->domain == FLATDG_ERROR)
        error_set(error, cause->code, _("“%s”: %s"), name, cause->message);
    else if (cause)
        g_propagate_error(error, g_steal_pointer(&cause));
    return project;
}

Project *mesh_file_read(const char *path, Progress *progress, GError **error)
{
    g_autoptr(GBytes) bytes = file_bytes_read(path, progress, error);
    return bytes ? mesh_file_parse(bytes, path, progress, error) : NULL;
}
