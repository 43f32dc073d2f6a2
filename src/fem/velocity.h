/* The velocity b, as it is typed and at the vertices of a mesh. */
#pragma once

#include "formula/formula.h"
#include "mesh/mesh.h"

typedef struct {
    int count; /* 0 where none is given */
    Formula *components[MAX_DIM];
} Velocity;

/* "BX; BY", or as in "(−y, x)". Leaves `velocity` alone if it fails. */
bool velocity_parse(const char *text, FormulaConstants constants, Velocity *velocity, GError **error);
Velocity velocity_copy(const Velocity *velocity);
void velocity_clear(Velocity *velocity);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Velocity, velocity_clear)

/* The texts of its components. */
GStrv velocity_split(const char *text);

bool velocity_is_zero(const Velocity *velocity);
Vec3 velocity_at(const Velocity *velocity, Vec3 point);
/* [n_vertices], to be freed with g_free(). NULL if it has not one component for each dimension, or is not
 * finite. */
Vec3 *velocity_at_vertices(const Velocity *velocity, const Mesh *mesh, GError **error);
