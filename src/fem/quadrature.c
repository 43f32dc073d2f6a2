#include "fem/quadrature.h"

#include <glib.h>
#include <stdbool.h>

/* One point of each symmetry class; its last barycentric coordinate is what the others leave of 1. */
typedef struct {
    int dim;
    double weight;
    double leading[MAX_DIM];
} Orbit;

/* Gauss–Legendre with 4 points, Dunavant's rule with 12, Keast's with 24. */
static const Orbit orbits[] = {
    {0, 1, {0}},
    {1, 0.17392742256872693, {0.06943184420297371}},
    {1, 0.32607257743127307, {0.33000947820757187}},
    {2, 0.11678627572637937, {0.24928674517091042, 0.24928674517091042}},
    {2, 0.05084490637020682, {0.06308901449150223, 0.06308901449150223}},
    {2, 0.08285107561837358, {0.05314504984481695, 0.31035245103378440}},
    {3, 0.03992275025816749, {0.21460287125915203, 0.21460287125915203, 0.21460287125915203}},
    {3, 0.01007721105532064, {0.04067395853461135, 0.04067395853461135, 0.04067395853461135}},
    {3, 0.05535718154365472, {0.32233789014227551, 0.32233789014227551, 0.32233789014227551}},
    {3, 27.0 / 560, {0.06366100187501753, 0.06366100187501753, 0.26967233145831581}},
};

static bool is_listed(const Quadrature *rule, const double *point)
{
    for (int q = 0; q < rule->n_points; q++) {
        int n_equal = 0;
        for (int k = 0; k < MAX_CORNERS; k++)
            n_equal += rule->barycentric[q][k] == point[k];
        if (n_equal == MAX_CORNERS)
            return true;
    }
    return false;
}

/* Adds every distinct arrangement of point[from …]. */
static void add_permutations(Quadrature *rule, const Orbit *orbit, double *point, int from)
{
    if (from == orbit->dim && !is_listed(rule, point)) {
        for (int k = 0; k < MAX_CORNERS; k++)
            rule->barycentric[rule->n_points][k] = point[k];
        rule->weights[rule->n_points++] = orbit->weight;
    }
    for (int k = from; from < orbit->dim && k <= orbit->dim; k++) {
        const double first = point[from], other = point[k];
        point[from] = other;
        point[k] = first;
        add_permutations(rule, orbit, point, from + 1);
        point[k] = other;
        point[from] = first;
    }
}

Quadrature quadrature_rule(int dim)
{
    Quadrature rule = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(orbits); i++) {
        if (orbits[i].dim != dim)
            continue;
        double point[MAX_CORNERS] = {0};
        point[dim] = 1;
        for (int k = 0; k < dim; k++) {
            point[k] = orbits[i].leading[k];
            point[dim] -= point[k];
        }
        add_permutations(&rule, &orbits[i], point, 0);
    }
    return rule;
}
