#include "model/solve/slider_model.h"

#include "base/memory.h"
#include "fem/fast/reduced_norms.h"
#include "fem/fast/split.h"
#include "model/solve/budget.h"
#include "model/solve/summary.h"

struct SliderModel {
    Solution *origin;
    ReducedBasis *basis;
    ReducedNorms *norms;
    GArray *trusted;                /* of Range, in σ = 1 / J_min */
    GArray *soft_rows, *stiff_rows; /* the fixed rows of K and P */
};

static void slider_model_clear(SliderModel *model)
{
    reduced_norms_free(model->norms);
    reduced_basis_free(model->basis);
    g_array_unref(model->trusted);
    g_array_unref(model->soft_rows);
    g_array_unref(model->stiff_rows);
    solution_unref(model->origin);
}

DEFINE_SHARED(SliderModel, slider_model)

static double sigma_of(Penalty penalty, const Mesh *mesh)
{
    return 1 / penalty_typical_j_min(penalty, mesh);
}

bool slider_model_applies(const Document *document)
{
    return method_discretisation(document->method) == DISCRETISATION_FLAT && !document->seams &&
           !problem_has_convection(document->problem) &&
           penalty_base(document->penalty, document->mesh) < 1 &&
           split_system_exists(document->penalty, document->mesh);
}

SliderModel *slider_model_new_between(const Solution *solution, Range exponents, Progress *progress,
                                      GError **error)
{
    const Document *document = solution->document;
    const Mesh *mesh = document->mesh;
    /* Beyond these the solvers that check the model lose digits themselves. */
    exponents.low = fmax(exponents.low, mesh->dim - 2);
    exponents.high = fmin(exponents.high, mesh->dim + 8);
    if (!budget_prefers_two_level(document))
        exponents.high = fmin(exponents.high, penalty_round_off_exponent(document->penalty, mesh));
    const double own_bytes = 8.0 * (REDUCED_MAX_VECTORS + 24) * solution->flat->n_nodes;
    if (!(exponents.low < exponents.high) || !slider_model_applies(document) ||
        !memory_check(budget_bytes(document, 0) + own_bytes, NULL))
        return NULL;

    g_autoptr(SliderModel) model = g_atomic_rc_box_new0(SliderModel);
    model->origin = solution_ref(solution);
    model->trusted = g_array_new(FALSE, FALSE, sizeof(Range));
    const Range sigmas = {sigma_of(penalty_at_exponent(document->penalty, mesh, exponents.low), mesh),
                          sigma_of(penalty_at_exponent(document->penalty, mesh, exponents.high), mesh)};
    g_autoptr(SplitSystem) split =
        split_system_assemble(solution->data, solution->pattern, document->penalty);
    model->soft_rows = g_array_ref(split->soft->fixed_rows);
    model->stiff_rows = g_array_ref(split->stiff->fixed_rows);
    model->basis = training_run(solution, split, sigmas, model->trusted, progress, error);
    model->norms =
        model->basis ? reduced_norms_new(solution->data, model->basis, solution->fem, progress, error) : NULL;
    return model->norms ? g_steal_pointer(&model) : NULL;
}

SliderModel *slider_model_new(const Solution *solution, Progress *progress, GError **error)
{
    const int d = solution->document->mesh->dim;
    return slider_model_new_between(solution, (Range){d - 1, d + 5}, progress, error);
}

bool slider_model_matches(const SliderModel *model, const Document *document)
{
    const Document *own = model ? model->origin->document : NULL;
    return own && solve_differs_only_in_penalty(own, document) &&
           penalty_same_family(own->penalty, document->penalty);
}

bool slider_model_covers(const SliderModel *model, const Document *document)
{
    if (!slider_model_matches(model, document))
        return false;
    const double sigma = sigma_of(document->penalty, document->mesh), slack = 1 + 1e-9;
    for (guint i = 0; i < model->trusted->len; i++) {
        const Range range = g_array_index(model->trusted, Range, i);
        if (sigma >= range.low / slack && sigma <= range.high * slack)
            return reduced_basis_solve(model->basis, sigma, &(Coordinates){{0}});
    }
    return false;
}

/* Every facet's J_min goes with the typical one, and its D against it. */
static PenaltySummary scaled_summary(const Solution *origin, double sigma)
{
    const double ratio = sigma / sigma_of(origin->document->penalty, origin->document->mesh);
    const PenaltySummary old = origin->penalty;
    return (PenaltySummary){{old.j_min.low / ratio, old.j_min.high / ratio},
                            {old.d.low * ratio, old.d.high * ratio},
                            old.is_uniform};
}

Solution *slider_model_preview(const SliderModel *model, const Document *document)
{
    const gint64 start = g_get_monotonic_time();
    const Solution *origin = model->origin;
    Solution *preview = solution_new(document);
    preview->flat = flat_mesh_ref(origin->flat);
    preview->data = node_data_ref(origin->data);
    preview->pattern = sparsity_ref(origin->pattern);
    preview->analysis = analysis_ref(origin->analysis);
    preview->coarse = coarse_space_ref(origin->coarse);
    preview->fem = fem_reference_ref(origin->fem);
    preview->diagnosis = diagnosis_ref(origin->diagnosis);
    preview->fem_may_lock = origin->fem_may_lock;
    preview->solved_by = SOLVED_SLIDER_MODEL;
    preview->is_preview = true;

    const double sigma = sigma_of(document->penalty, document->mesh);
    Coordinates coordinates;
    reduced_basis_solve(model->basis, sigma, &coordinates);
    preview->values = g_new(double, origin->flat->n_nodes);
    solution_set_norms(preview, reduced_norms_evaluate(model->norms, &coordinates, preview->values));
    g_autofree double *products = g_new0(double, origin->flat->n_nodes);
    fixed_rows_multiply(model->soft_rows, 1, preview->values, products);
    fixed_rows_multiply(model->stiff_rows, sigma, preview->values, products);
    preview->outflows = outflows_compute(preview->data, preview->values, products);
    preview->dg_imbalance = NAN;
    preview->penalty = scaled_summary(origin, sigma);
    preview->penalty_error =
        origin->fem && flat_mesh_has_penalised_elements(origin->flat)
            ? fem_reference_share(origin->fem, reduced_norms_fem_distance(model->norms, &coordinates))
            : origin->penalty_error;
    const SolveSummary summary = solution_summary(preview);
    summary_warn(&summary, preview->warnings);
    preview->seconds[PHASE_SOLVE] = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
    return preview;
}

int slider_model_vector_count(const SliderModel *model)
{
    return model->basis->n_vectors;
}
