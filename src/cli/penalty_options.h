/* The options that choose the penalty's mode and value. */
#pragma once

#include "fem/penalty.h"

typedef struct {
    char *values[N_PENALTY_MODES];   /* as typed, of the options that take one; NULL where not given */
    gboolean flags[N_PENALTY_MODES]; /* of those that go with --p */
} PenaltyOptions;

void penalty_options_clear(PenaltyOptions *options);
void penalty_options_add(PenaltyOptions *options, GOptionGroup *group);

/* Finds wrong usage. */
bool penalty_options_check(const PenaltyOptions *options, GError **error);
/* For options that passed the check. */
Penalty penalty_options_override(const PenaltyOptions *options, Penalty penalty, const Mesh *mesh);
/* The name of the option that gave a value other than an exponent, or NULL. */
const char *penalty_options_fixed_by(const PenaltyOptions *options);
