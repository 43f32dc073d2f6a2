/* The options that all solving commands share, and the project that they make of INPUT. */
#pragma once

#include "model/project.h"

#define OPTION_WELD(target) OPTION_FLAG("weld", target, N_("Join coincident nodes, closing any slit"))

/* As typed; NULL where not given. */
typedef struct {
    char *dg, *neumann;
    char **dg_groups, **neumann_groups;
    gboolean weld;
    char *p, *jmin, *penalty;
    gboolean is_local, is_fitted, temper_all;
    char *formulas[N_PROBLEM_FIELDS];
    char *scheme, *solver, *beta;
    gboolean fill_holes;
    char *refine;
} ProblemOptions;

void problem_options_clear(ProblemOptions *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ProblemOptions, problem_options_clear)

/* For arguments_parse(). A command that reads --p in its own way takes `options->p` away afterwards. */
GOptionGroup *problem_options_group(ProblemOptions *options);

/* Opens `input` and overrides it with the options. Wrong usage is found before anything is read. */
Project *problem_options_open(const ProblemOptions *options, const char *input, GError **error);

/* For a command that varies p: adds a warning if --jmin or --penalty was given. */
void problem_options_warn_of_varied_penalty(const ProblemOptions *options, Project *project);

/* Fails if writing `output` would replace the file `input`. */
bool check_output_spares_input(const char *output, const char *input, GError **error);
