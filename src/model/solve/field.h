/* The quantity that a picture shows, cell by cell. Each cell keeps its own values: nothing is averaged. */
#pragma once

#include "model/solve/pipeline.h"
#include "model/view.h"

/* The function  own_weight · u_h − v_h + exact_weight · u,  and what is shown of it. */
typedef struct {
    const Solution *solution;   /* gives u_h, and the flat mesh */
    const Solution *subtracted; /* v_h, on the same mesh, or NULL */
    double own_weight, exact_weight;
    bool is_basis_function; /* u_h is replaced by the basis function of `basis_node` */
    int basis_node;
    Field field;         /* FIELD_ERROR counts as FIELD_SOLUTION here: the weights have said it */
    bool is_logarithmic; /* the scale that it is drawn on */
} FieldSource;

/* The view's field of one solution. With no exact solution, the error falls back on u_h. */
FieldSource field_of_solution(const Solution *solution, Field field);
/* Of the cells' means. */
Range diffusion_range(const Solution *solution);
/* α is drawn on a logarithmic scale if `shown` is a wide range. */
bool field_is_logarithmic(Field field, Range shown);
/* The same field of the exact solution. */
FieldSource field_of_exact(const Solution *solution, Field field);
/* Of the difference from `other`, or from the exact solution if that is NULL. */
FieldSource field_of_difference(const Solution *solution, const Solution *other, Field field);
bool field_source_equal(const FieldSource *a, const FieldSource *b);
/* Whether zero lies in the middle of its natural range. */
bool field_source_is_signed(const FieldSource *source);

typedef struct {
    FieldSource source; /* borrowed */
    const FlatMesh *flat;
    double *corners;         /* [n_cells][dim + 1] the part that is linear on each cell */
    Formula *exact[MAX_DIM]; /* u, or its derivatives for the gradient; NULL if the field is linear */
    bool is_constant;        /* up to round-off, which has been taken off */
    Range scale;             /* the range to draw it on, if that is not the range of its values; else empty */
} FieldValues;

FieldValues *field_values_new(const FieldSource *source);
void field_values_free(FieldValues *values);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FieldValues, field_values_free)

double field_value_inside(const FieldValues *values, int cell, const double *barycentric);
/* On one side (0 or 1) of a broken facet, at barycentric coordinates of the facet. Outside the mesh it is
 * the boundary value, where the field has one. */
double field_value_beside(const FieldValues *values, const BrokenFacet *broken, int side,
                          const double *barycentric);

static inline bool field_is_linear(const FieldValues *values)
{
    return values->exact[0] == NULL;
}
