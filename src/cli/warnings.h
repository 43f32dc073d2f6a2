/* Warnings as the commands give them: as texts in which a cure is named by its option. */
#pragma once

#include "model/project.h"
#include "model/solve/summary.h"

/* Appends an array of Warning to an array of char *. */
void warnings_append_texts(GPtrArray *texts, const GPtrArray *warnings);

/* Adds to the project's own warnings if `solution` cannot be drawn as its view asks. */
void warnings_check_view(Project *project, const Solution *solution);

/* Of char *. In a series the penalty's error is the subject, so only one row of a curve tells of it. */
GPtrArray *warnings_of_summary(const SolveSummary *summary, bool tells_of_penalty);

/* On standard error, each after `place`. */
void warnings_print(const char *place, const GPtrArray *texts);
/* For commands that print no report: the project's own, and those on what was drawn or written. */
void warnings_print_on_painting(Project *project);
void warnings_print_on_solution(Project *project, const Solution *solution);
