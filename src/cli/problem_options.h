/* The options that all solving commands share, and the project that they make of INPUT. */
#pragma once

#include "cli/penalty_options.h"
#include "model/document_settings.h"
#include "model/entries.h"
#include "model/project.h"

#define OPTION_WELD(target) OPTION_FLAG("weld", target, N_("Join coincident nodes, closing any slit"))
#define OPTION_STITCH(target) \
    OPTION_FLAG("stitch", target, N_("Close hanging nodes and parts that do not match, in 2D"))

/* As typed; NULL where not given. */
typedef struct {
    char *texts[MAX_DOCUMENT_SETTINGS]; /* these two are parallel to document_settings */
    gboolean flags[MAX_DOCUMENT_SETTINGS];
    PenaltyOptions penalty;
    char **dg_groups, **neumann_groups;
    char **entries[N_ENTRY_LISTS], **parameters;
    gboolean weld, stitch;
    char *refine;
} ProblemOptions;

void problem_options_clear(ProblemOptions *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ProblemOptions, problem_options_clear)

/* For arguments_parse(). A command that reads --p in its own way leaves one exponent there afterwards. */
GOptionGroup *problem_options_group(ProblemOptions *options);

/* What was typed for the setting `name`, or NULL. */
const char *problem_options_text(const ProblemOptions *options, const char *name);
/* As if `text` was typed for it, unless something was. */
void problem_options_assume(ProblemOptions *options, const char *name, const char *text);

/* Whether none of them was given. */
bool problem_options_are_empty(const ProblemOptions *options);

/* Whether --dg is auto. */
bool problem_options_paints_automatically(const ProblemOptions *options);

/* Opens `input` and overrides it with the options. Wrong usage is found before anything is read. */
Project *problem_options_open(const ProblemOptions *options, const char *input, GError **error);

/* For a command that varies p: adds a warning if --jmin or --penalty was given. */
void problem_options_warn_of_varied_penalty(const ProblemOptions *options, Project *project);

/* Fails if writing `output` would replace the file `input`. */
bool check_output_spares_input(const char *output, const char *input, GError **error);
