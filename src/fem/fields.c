#include "fem/fields.h"

#include <glib/gi18n.h>
#include <pthread.h>

GQuark problem_error_quark(void)
{
    return g_quark_from_static_string("problem_error");
}

const ProblemFieldInfo problem_fields[N_ENTRY_FIELDS] = {
    [PROBLEM_EXACT] = {"exact", "u", NULL, false, N_("Exact solution: gives f, g, the flux and the errors"),
                       N_("The exact solution u, or a derivative of it,"), N_("In the exact solution u:")},
    [PROBLEM_SOURCE] = {"source", "f", "1", true, N_("Source f"), N_("The source f"), N_("In the source f:")},
    [PROBLEM_DIRICHLET] = {"dirichlet", "g", "0", true, N_("Value on the Dirichlet boundary"),
                           N_("The Dirichlet value g"), N_("In the Dirichlet value g:")},
    [PROBLEM_DIFFUSION] = {"diffusion", "α", "1", false, N_("Diffusion α"), N_("The diffusion α"),
                           N_("In the diffusion α:"), SIGN_POSITIVE},
    [PROBLEM_FLUX] = {"neumann", "q", "0", true, N_("Flux α ∂u/∂n on the Neumann boundary"), N_("The flux"),
                      N_("In the flux:")},
    [PROBLEM_REACTION] = {"reaction", "c", "0", false, N_("Reaction c"), N_("The reaction c"),
                          N_("In the reaction c:")},
    [PROBLEM_VELOCITY] = {"velocity", "b", "0", false, N_("Velocity b, with “;” between its components"),
                          N_("The velocity b"), N_("In the velocity b:")},
    [PROBLEM_ROBIN] = {"robin", "κ", "1", false, N_("Robin coefficient κ in α ∂u/∂n = κ (u₀ − u)"),
                       N_("The Robin coefficient"), N_("In the Robin coefficient:"), SIGN_NOT_NEGATIVE},
    [PROBLEM_AMBIENT] = {"ambient", "u₀", "0", true, N_("Ambient value u₀ in α ∂u/∂n = κ (u₀ − u)"),
                         N_("The ambient value"), N_("In the ambient value:")},
    [PROBLEM_CONDUCTANCE] = {"conductance", "γ", "1", false,
                             N_("Conductance γ: the flux across is γ times the jump"), N_("The conductance"),
                             N_("In the conductance:"), SIGN_NOT_NEGATIVE},
    [PROBLEM_WHERE] = {"where", NULL, NULL, false, N_("A group, “all”, or a formula that is not 0 there"),
                       N_("The formula"), N_("In the selection:")},
};

static Formula *parsed[N_ENTRY_FIELDS];

static void parse_fallbacks(void)
{
    for (int i = 0; i < N_ENTRY_FIELDS; i++)
        parsed[i] = problem_fields[i].fallback ? formula_parse(problem_fields[i].fallback, NULL) : NULL;
}

const Formula *field_fallback(ProblemField field)
{
    /* ThreadSanitizer cannot see the lock in GLib's own. */
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, parse_fallbacks);
    return parsed[field];
}
