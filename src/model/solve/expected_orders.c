#include "model/solve/expected_orders.h"

static Orders lower(Orders a, Orders b)
{
    return (Orders){fmin(a.l2, b.l2), fmin(a.h1, b.h1)};
}

/* SIPG is consistent, so it is optimal as long as it is stable. */
static Orders of_diffusion(const SolveSummary *summary, double p)
{
    return summary->has_penalised_elements && summary->method.scheme != SCHEME_SIPG
               ? (Orders){penalty_expected_l2_order(summary->dim, p),
                          penalty_expected_h1_order(summary->dim, p)}
               : (Orders){2, 1};
}

/* What is proven for upwind DG is 1.5 in L², but it takes a mesh made for the purpose to see less than 2. On
 * the way from transport to diffusion, a loose penalty's error grows with each level. */
static Orders of_convection(const SolveSummary *summary, double peclet, double p)
{
    const Orders none = {NAN, NAN};
    if (summary->n_dg_cells < summary->n_cells)
        return none;
    if (summary->method.upwind == 0)
        return isinf(peclet) ? (Orders){1, 0} : none;
    if (isinf(peclet))
        return (Orders){2, 1};
    const bool is_loose = of_diffusion(summary, p).l2 < 2;
    const bool acts_as_fem = p > summary->dim + 3;
    return acts_as_fem || (is_loose && peclet < PECLET_PURE_TRANSPORT) ? none : (Orders){2, 1};
}

Orders expected_orders(const Diagnosis *diagnosis, double peclet, const SolveSummary *summary, double p)
{
    const Orders method =
        peclet > PECLET_DOMINATES ? of_convection(summary, peclet, p) : of_diffusion(summary, p);
    if (isnan(method.l2) || method_is_thick(summary->method) || summary->n_softened > 0 ||
        diagnosis->exact_fails)
        return (Orders){NAN, NAN};
    return lower(diagnosis->orders, method);
}
