/* Floating point decides where its error bound allows. Otherwise the determinant is summed, monomial by
 * monomial, as an expansion: a sum of doubles whose digits do not overlap. */
#include "mesh/edit/predicates.h"

#include <float.h>

/* The in-circle determinant has 48 monomials, and a product of four doubles is a sum of 8. */
enum { MAX_TERMS = 48 * 8 };

typedef struct {
    int count;
    double terms[MAX_TERMS]; /* not zero, and increasing in size */
} Expansion;

static int sign_of(double value)
{
    return (value > 0) - (value < 0);
}

static int expansion_sign(const Expansion *sum)
{
    return sum->count > 0 ? sign_of(sum->terms[sum->count - 1]) : 0;
}

/* Carries `value` up through the terms, leaving the rounding error of each addition behind. */
static void expansion_add(Expansion *sum, double value)
{
    if (value == 0)
        return;
    int kept = 0;
    for (int i = 0; i < sum->count; i++) {
        const double term = sum->terms[i], rounded = value + term;
        const double term_part = rounded - value, value_part = rounded - term_part;
        const double lost = (value - value_part) + (term - term_part);
        if (lost != 0)
            sum->terms[kept++] = lost;
        value = rounded;
    }
    if (value != 0)
        sum->terms[kept++] = value;
    sum->count = kept;
}

/* Adds value · factors[0] ⋯ factors[count − 1]. fma() gives the rounding error of a product. */
static void expansion_add_product(Expansion *sum, double value, const double *factors, int count)
{
    if (count == 0 || value == 0) {
        expansion_add(sum, value);
        return;
    }
    const double rounded = value * factors[0];
    expansion_add_product(sum, fma(value, factors[0], -rounded), factors + 1, count - 1);
    expansion_add_product(sum, rounded, factors + 1, count - 1);
}

/* Adds s t (a × b + b × c + c × a). */
static void expansion_add_area(Expansion *sum, Vec3 a, Vec3 b, Vec3 c, double s, double t)
{
    const Vec3 corners[] = {a, b, c, a};
    for (int k = 0; k < 3; k++) {
        const Vec3 p = corners[k], q = corners[k + 1];
        expansion_add_product(sum, s, (const double[]){t, p.x, q.y}, 3);
        expansion_add_product(sum, -s, (const double[]){t, p.y, q.x}, 3);
    }
}

int orientation(Vec3 a, Vec3 b, Vec3 c)
{
    const double left = (a.x - c.x) * (b.y - c.y), right = (a.y - c.y) * (b.x - c.x);
    /* Each product has three roundings of ε/2 in it. */
    if (fabs(left - right) >= 2 * DBL_EPSILON * (fabs(left) + fabs(right)))
        return sign_of(left - right);
    Expansion sum;
    sum.count = 0;
    expansion_add_area(&sum, a, b, c, 1, 1);
    return expansion_sign(&sum);
}

/* |a|² area(b, c, d) − |b|² area(c, d, a) + |c|² area(d, a, b) − |d|² area(a, b, c) */
static int in_circle_exactly(const Vec3 *p)
{
    Expansion sum;
    sum.count = 0;
    for (int i = 0; i < 4; i++)
        for (int k = 0; k < 2; k++)
            expansion_add_area(&sum, p[(i + 1) % 4], p[(i + 2) % 4], p[(i + 3) % 4],
                               i % 2 == 0 ? p[i].axis[k] : -p[i].axis[k], p[i].axis[k]);
    return expansion_sign(&sum);
}

int in_circle(Vec3 a, Vec3 b, Vec3 c, Vec3 d)
{
    const Vec3 from_d[] = {vec3_sub(a, d), vec3_sub(b, d), vec3_sub(c, d)};
    double determinant = 0, size = 0;
    for (int i = 0; i < 3; i++) {
        const Vec3 p = from_d[i], q = from_d[(i + 1) % 3], r = from_d[(i + 2) % 3];
        const double lift = p.x * p.x + p.y * p.y;
        determinant += lift * (q.x * r.y - q.y * r.x);
        size += lift * (fabs(q.x * r.y) + fabs(q.y * r.x));
    }
    /* No monomial goes through more than eleven roundings of ε/2. */
    if (fabs(determinant) >= 6 * DBL_EPSILON * size)
        return sign_of(determinant);
    return in_circle_exactly((const Vec3[]){a, b, c, d});
}
