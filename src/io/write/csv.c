/* One row for each corner of each cell, so that both sides of a jump are there. */
#include "io/write/writers.h"

void write_csv(Output *out, const Listing *listing)
{
    static const char *const axes[] = {"x", "x,y", "x,y,z"};
    const Mesh *mesh = listing->flat->mesh;
    g_string_append_printf(out->text, "cell,node,%s,u\n", axes[mesh->dim - 1]);
    for (int cell = 0; output_goes_on(out, cell, mesh->n_cells); cell++)
        for (int k = 0; k <= mesh->dim; k++) {
            const int node = flat_mesh_element(listing->flat, cell)[k];
            output_integer(out, cell, ',');
            output_integer(out, node, ',');
            for (int axis = 0; axis < mesh->dim; axis++)
                output_real(out, listing_point(listing, node).axis[axis], ',');
            output_real(out, listing->values[node], '\n');
        }
}
