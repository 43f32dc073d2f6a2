/* Formats that people will try and that we do not read. Naming them makes the message believable. */
#include "base/error.h"
#include "io/read/file_bytes.h"
#include "io/read/readers.h"

#include <glib/gi18n.h>

const char *foreign_format(const Scanner *in)
{
    static const struct {
        const char *name, *beginning, *suffix;
    } formats[] = {
        {"gzip", "\x1f\x8b", NULL},
        {"ZIP", "PK\x03\x04", NULL},
        {"HDF5 (MED, CGNS, Exodus)", "\x89HDF", NULL},
        {"netCDF (Exodus)", "CDF", NULL},
        {"STL", "solid", ".stl"},
        {"PLY", "ply", NULL},
        {"STEP", "ISO-10303", NULL},
        {"Gmsh MSH 1", "$NOD", NULL},
        {"Gmsh GEO", NULL, ".geo"},
        {"Medit MESHB", NULL, ".meshb"},
        {"Abaqus", "*Heading", ".inp"},
        {"I-DEAS UNV", NULL, ".unv"},
        {"Nastran", NULL, ".bdf"},
        {"Netgen", "mesh3d", ".vol"},
        {"SU2", "NDIME", ".su2"},
        {"XDMF", NULL, ".xdmf"},
        {"XML", "<?xml", NULL},
        {"Fluent", "(", NULL},
    };
    const Word all = {in->start, in->end - in->start};
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++)
        if ((formats[i].beginning && word_begins(all, formats[i].beginning)) ||
            (formats[i].suffix && path_has_suffix(in->name, formats[i].suffix)))
            return formats[i].name;
    return NULL;
}

void scan_fail_foreign(Scanner *in, const char *format)
{
    const char *known = "Gmsh, Triangle, TetGen, FreeFEM, Medit, MFEM, VTK, VTU, VTP, OFF, OBJ";
    GError *error = NULL;
    if (!format)
        error_set(
            &error, ERROR_FILE,
            _("“%s” is in no format that FlatDG reads. Convert it, with Gmsh or meshio, to one of: %s."),
            in->name, known);
    else if (g_str_equal(format, "gzip") || g_str_equal(format, "ZIP"))
        error_set(&error, ERROR_FILE, _("“%s” is packed in the format %s. Unpack it first."), in->name,
                  format);
    else if (g_str_equal(format, "Gmsh GEO") || g_str_equal(format, "STEP"))
        error_set(
            &error, ERROR_FILE,
            _("“%s” is a geometry in the format %s, not a mesh. Mesh it with Gmsh and open the .msh file."),
            in->name, format);
    else
        error_set(
            &error, ERROR_FILE,
            _("“%s” is in the format %s, which FlatDG does not read. Convert it, with Gmsh or meshio, to "
              "one of: %s."),
            in->name, format, known);
    scan_adopt_error(in, &error);
}
