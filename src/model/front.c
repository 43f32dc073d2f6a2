#include "model/front.h"

#include "base/number.h"

Vec3 front_centre(Front front, const Mesh *mesh)
{
    const Vec3 size = vec3_sub(mesh->high, mesh->low);
    return vec3_add(mesh->low, vec3(front.centre_x * size.x, front.centre_y * size.y, size.z / 2));
}

double front_radius(Front front, const Mesh *mesh)
{
    const Vec3 centre = front_centre(front, mesh);
    double farthest_squared = 0;
    for (int v = 0; v < mesh->n_vertices; v++) {
        const Vec3 way = vec3_sub(mesh->points[v], centre);
        farthest_squared = MAX(farthest_squared, vec3_dot(way, way));
    }
    return front.progress * sqrt(farthest_squared);
}

Document *front_painted(const Document *document, Front front)
{
    const Mesh *mesh = document->mesh;
    const Vec3 centre = front_centre(front, mesh);
    g_autoptr(GString) inside = g_string_new(NULL);
    for (int axis = 0; axis < mesh->dim; axis++)
        g_string_append_printf(inside, "%s(%c %c %s)^2", axis > 0 ? " + " : "", "xyz"[axis],
                               centre.axis[axis] < 0 ? '+' : '-', number_exact(fabs(centre.axis[axis])).text);
    g_string_append_printf(inside, " < %s^2", number_short(front_radius(front, mesh), 6).text);

    Document *painted = document_copy(document);
    document_paint_dg(painted, inside->str, NULL);
    return painted;
}
