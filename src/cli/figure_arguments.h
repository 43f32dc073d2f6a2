/* The options of the commands that draw. */
#pragma once

#include "cli/problem_options.h"
#include "render/figure/options.h"

/* As typed; NULL where not given. */
typedef struct {
    char *size, *dpi, *background, *font_size, *title;
    gboolean no_colour_bar, no_legend, no_axes, no_parameters;
    /* For pictures of a mesh or a solution. */
    gboolean bitmap, embed_project;
    char *view, *thickness;
    char **settings;
} FigureArguments;

void figure_arguments_clear(FigureArguments *arguments);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FigureArguments, figure_arguments_clear)

/* These add options to `group`, and return it: those of the page, and those and the view's as well. */
GOptionGroup *figure_arguments_for_plot(FigureArguments *arguments, GOptionGroup *group);
GOptionGroup *figure_arguments_for_picture(FigureArguments *arguments, GOptionGroup *group);

/* Overrides `options`, which then borrow the title. */
bool figure_arguments_read_page(const FigureArguments *arguments, FigureOptions *options, GError **error);

/* For a study or a sweep: reads the page, and checks each output, a table or a plot. `outputs` may be NULL.
 */
bool figure_arguments_check_results(const FigureArguments *arguments, FigureOptions *options,
                                    char *const *outputs, GError **error);

/* Opens INPUT with its view overridden. A front that --set moves or turns on paints the cells. */
Project *figure_arguments_open(const FigureArguments *arguments, const ProblemOptions *problem,
                               const char *input, GError **error);

/* False, with a usage error, unless -o was given. */
bool figure_arguments_need_output(char *const *outputs, GError **error);
