#include "solver/dissection.h"

#include <math.h>
#include <string.h>

enum { SMALLEST_PART = 12, DEEPEST = 64 };

typedef enum { SIDE_LOW, SIDE_HIGH, SIDE_SEPARATOR, N_SIDES } Side;

typedef struct {
    const Sparsity *pattern;
    const PlanePoint *places;
    guint8 *side; /* [size] a Side; never SIDE_HIGH outside the part that is being cut */
    int *scratch; /* [size] */
} Dissection;

static bool touches_high_side(const Dissection *run, int unknown)
{
    for (int i = run->pattern->start[unknown]; i < run->pattern->start[unknown + 1]; i++)
        if (run->side[run->pattern->rows[i]] == SIDE_HIGH)
            return true;
    return false;
}

/* Through the mean place, across the axis along which the unknowns are spread most. */
static void cut(const Dissection *run, const int *unknowns, int count, int *counts)
{
    const PlanePoint origin = run->places[unknowns[0]];
    double sums[2] = {0}, squares[2] = {0};
    for (int i = 0; i < count; i++)
        for (int k = 0; k < 2; k++) {
            const double offset = run->places[unknowns[i]].axis[k] - origin.axis[k];
            sums[k] += offset;
            squares[k] += offset * offset;
        }
    const int axis = squares[1] - sums[1] * sums[1] / count > squares[0] - sums[0] * sums[0] / count;
    const double middle = origin.axis[axis] + sums[axis] / count;
    for (int i = 0; i < count; i++)
        run->side[unknowns[i]] = run->places[unknowns[i]].axis[axis] > middle ? SIDE_HIGH : SIDE_LOW;
    for (int i = 0; i < count; i++) {
        if (run->side[unknowns[i]] == SIDE_LOW && touches_high_side(run, unknowns[i]))
            run->side[unknowns[i]] = SIDE_SEPARATOR;
        counts[run->side[unknowns[i]]]++;
    }
}

/* Both sides come first, and the separator last. */
static bool dissect(const Dissection *run, int *unknowns, int count, int depth)
{
    if (count <= SMALLEST_PART)
        return true;
    int counts[N_SIDES] = {0};
    cut(run, unknowns, count, counts);
    /* On a square grid of DG cells a separator has 0.82 √count unknowns. Short ones cost little in any case.
     */
    if (counts[SIDE_SEPARATOR] > 0.85 * sqrt(count) + 16 || depth == DEEPEST)
        return false;
    int next[N_SIDES] = {0, counts[SIDE_LOW], counts[SIDE_LOW] + counts[SIDE_HIGH]};
    for (int i = 0; i < count; i++) {
        run->scratch[next[run->side[unknowns[i]]]++] = unknowns[i];
        run->side[unknowns[i]] = SIDE_LOW;
    }
    memcpy(unknowns, run->scratch, count * sizeof *unknowns);
    return dissect(run, unknowns, counts[SIDE_LOW], depth + 1) &&
           dissect(run, unknowns + counts[SIDE_LOW], counts[SIDE_HIGH], depth + 1);
}

int *dissection_order(const Sparsity *pattern, const PlanePoint *places)
{
    g_autofree int *order = g_new0(int, pattern->size + 1);
    g_autofree int *scratch = g_new0(int, pattern->size + 1);
    g_autofree guint8 *side = g_new0(guint8, pattern->size + 1);
    for (int i = 0; i < pattern->size; i++)
        order[i] = i;
    return dissect(&(Dissection){pattern, places, side, scratch}, order, pattern->size, 0)
               ? g_steal_pointer(&order)
               : NULL;
}
