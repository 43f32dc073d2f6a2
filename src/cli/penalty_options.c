#include "cli/penalty_options.h"

#include "base/error.h"
#include "base/number.h"
#include "cli/arguments.h"
#include "model/document_settings.h"

#include <glib/gi18n.h>

void penalty_options_clear(PenaltyOptions *options)
{
    for (PenaltyMode mode = 0; mode < N_PENALTY_MODES; mode++)
        g_free(options->values[mode]);
}

void penalty_options_add(PenaltyOptions *options, GOptionGroup *group)
{
    for (PenaltyMode mode = 0; mode < N_PENALTY_MODES; mode++) {
        const PenaltyModeNames *names = &penalty_modes[mode];
        if (names->value_name)
            arguments_add(group, (GOptionEntry)OPTION_TEXT(names->option, &options->values[mode], names->help,
                                                           names->value_name));
    }
    for (PenaltyMode mode = 0; mode < N_PENALTY_MODES; mode++) {
        const PenaltyModeNames *names = &penalty_modes[mode];
        if (!names->value_name)
            arguments_add(group,
                          (GOptionEntry)OPTION_FLAG(names->option, &options->flags[mode], names->help));
    }
}

typedef struct {
    int n_values, n_flags;
    PenaltyMode of_value, of_flag; /* where there is one */
} GivenModes;

static GivenModes given_modes(const PenaltyOptions *options)
{
    GivenModes given = {0};
    for (PenaltyMode mode = 0; mode < N_PENALTY_MODES; mode++) {
        if (options->values[mode]) {
            given.n_values++;
            given.of_value = mode;
        }
        if (options->flags[mode]) {
            given.n_flags++;
            given.of_flag = mode;
        }
    }
    return given;
}

const char *penalty_options_fixed_by(const PenaltyOptions *options)
{
    const GivenModes given = given_modes(options);
    return given.n_values > 0 && given.of_value != PENALTY_EXPONENT ? penalty_modes[given.of_value].option
                                                                    : NULL;
}

bool penalty_options_check(const PenaltyOptions *options, GError **error)
{
    const GivenModes given = given_modes(options);
    if (given.n_values > 1)
        return fail(error, ERROR_USAGE, _("Give only one of --p, --jmin and --penalty."));
    if (given.n_flags > 1)
        return fail(error, ERROR_USAGE, _("Give only one of --local and --fitted."));
    if (given.n_flags > 0 && penalty_options_fixed_by(options))
        return fail(error, ERROR_USAGE, _("--%s goes with an exponent --p, not with --jmin or --penalty."),
                    penalty_modes[given.of_flag].option);
    double value = 0;
    return argument_number(penalty_modes[given.of_value].option, options->values[given.of_value], &value,
                           error);
}

Penalty penalty_options_override(const PenaltyOptions *options, Penalty penalty, const Mesh *mesh)
{
    const GivenModes given = given_modes(options);
    if (given.n_flags > 0) {
        /* The fitted p is not a power of h, so a J_min or a D does not convert to it. */
        penalty.value = given.of_flag == PENALTY_FITTED && !penalty_is_exponent(penalty)
                            ? penalty_fitted(mesh->dim).value
                            : penalty_exponent(penalty, mesh);
        penalty.mode = given.of_flag;
    }
    if (given.n_values > 0) {
        /* --p keeps any mode that takes an exponent. */
        if (given.of_value != PENALTY_EXPONENT || !penalty_is_exponent(penalty))
            penalty.mode = given.of_value;
        number_parse(options->values[given.of_value], &penalty.value);
    }
    return penalty;
}
