#include "cli/figure_arguments.h"

#include "base/atomic_file.h"
#include "base/error.h"
#include "base/number.h"
#include "cli/arguments.h"
#include "cli/report.h"
#include "cli/terminal.h"
#include "io/table/results.h"
#include "model/front.h"
#include "render/figure/figure.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <string.h>

void figure_arguments_clear(FigureArguments *arguments)
{
    char *texts[] = {arguments->size,  arguments->dpi,  arguments->background, arguments->font_size,
                     arguments->title, arguments->view, arguments->thickness};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    g_strfreev(arguments->settings);
}

GOptionGroup *figure_arguments_for_plot(FigureArguments *arguments, GOptionGroup *group)
{
    const GOptionEntry entries[] = {
        OPTION_TEXT("size", &arguments->size,
                    N_("1600x1200 (default), 12x9cm, 5x4in, slide, one-column or two-columns"), N_("SIZE")),
        OPTION_TEXT("dpi", &arguments->dpi, N_("Resolution, in dots per inch"), "N"),
        OPTION_TEXT("background", &arguments->background, N_("white (default), dark or transparent"),
                    N_("NAME")),
        OPTION_TEXT("font-size", &arguments->font_size, N_("In points; by default it follows the size"),
                    "PT"),
        OPTION_TEXT("title", &arguments->title, N_("Plain text above the figure"), N_("TEXT")),
        OPTION_FLAG("no-legend", &arguments->no_legend, N_("Leave out the legend")),
        OPTION_FLAG("no-axes", &arguments->no_axes, N_("Leave out the axes")),
        OPTION_FLAG("no-parameters", &arguments->no_parameters, N_("Leave out the line of parameters")),
        G_OPTION_ENTRY_NULL,
    };
    g_option_group_add_entries(group, entries);
    return group;
}

GOptionGroup *figure_arguments_for_picture(FigureArguments *arguments, GOptionGroup *group)
{
    const GOptionEntry entries[] = {
        OPTION_FLAG("no-colour-bar", &arguments->no_colour_bar, N_("Leave out the colour bar")),
        OPTION_FLAG("bitmap", &arguments->bitmap, N_("PDF and SVG: draw a large mesh as a bitmap")),
        OPTION_FLAG("embed-project", &arguments->embed_project,
                    N_("PNG and web pages: carry the project inside")),
        OPTION_TEXT("thickness", &arguments->thickness, N_("Draw flat elements this thick; 0.25 looks good"),
                    "S"),
        {"set", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments->settings,
         N_("Change a setting of the view, as in field=error; may be repeated"), N_("NAME=VALUE")},
        G_OPTION_ENTRY_NULL,
    };
    g_option_group_add_entries(figure_arguments_for_plot(arguments, group), entries);
    return group;
}

static bool read_size(const char *text, FigureOptions *options, GError **error)
{
    for (FigurePreset preset = 0; preset < N_FIGURE_PRESETS; preset++)
        if (g_ascii_strcasecmp(text, figure_preset_names[preset]) == 0) {
            figure_options_use_preset(options, preset);
            return true;
        }
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *lower = g_ascii_strdown(valid, -1);
    /* Before, width, its unit, height, unit, after. The first unit may be left out. */
    g_auto(GStrv) parts = g_regex_split_simple(
        "^\\s*([\\d.]+)\\s*(px|cm|in|)\\s*[x×]\\s*([\\d.]+)\\s*(px|cm|in|)\\s*$", lower, 0, 0);
    if (g_strv_length(parts) < 5 || (*parts[2] && !g_str_equal(parts[2], parts[4])) ||
        !number_parse(parts[1], &options->width) || !number_parse(parts[3], &options->height))
        return fail(error, ERROR_USAGE,
                    _("--size takes a size such as 1600x1200, 8.5x7cm or 5x4in, or slide, one-column or "
                      "two-columns, not “%s”."),
                    valid);
    for (FigureUnit unit = 0; unit < N_FIGURE_UNITS; unit++)
        if (g_str_equal(parts[4], figure_unit_names[unit]))
            options->unit = unit;
    const double for_print = 300;
    if (options->unit != FIGURE_PIXELS)
        options->dpi = for_print;
    return true;
}

bool figure_arguments_read_page(const FigureArguments *arguments, FigureOptions *options, GError **error)
{
    int background = options->background;
    if ((arguments->size && !read_size(arguments->size, options, error)) ||
        !argument_number("dpi", arguments->dpi, &options->dpi, error) ||
        !argument_number("font-size", arguments->font_size, &options->font_size, error) ||
        !argument_choice("background", arguments->background, background_names, &background, error))
        return false;
    options->background = background;
    options->title = arguments->title;
    options->shows_colour_bar = !arguments->no_colour_bar;
    options->shows_legend = !arguments->no_legend;
    options->shows_axes = !arguments->no_axes;
    options->shows_parameters = !arguments->no_parameters;
    options->allows_bitmap = arguments->bitmap;
    options->embeds_project = arguments->embed_project;
    return true;
}

bool figure_arguments_check_results(const FigureArguments *arguments, FigureOptions *options,
                                    char *const *outputs, GError **error)
{
    if (!figure_arguments_read_page(arguments, options, error))
        return false;
    for (char *const *path = outputs; path && *path; path++) {
        const bool is_table = table_can_write(*path);
        if (!is_table && figure_format_of(*path) == N_FIGURE_FORMATS)
            return refuse_extension(*path, ".csv, .tex, .png, .pdf, .svg", error);
        if (!(is_table ? atomic_file_check(*path, error) : figure_check(options, *path, error)))
            return false;
    }
    return true;
}

static bool read_value(const char *option, const ViewSetting *setting, const char *text, View *view,
                       GError **error)
{
    double value = 0;
    if (!argument_member(option, text, &setting->member, &value, error))
        return false;
    view_set(view, setting, value);
    return true;
}

static bool read_setting(const char *text, View *view, GError **error)
{
    const char *equals = strchr(text, '=');
    g_autofree char *name = equals ? g_strstrip(g_strndup(text, equals - text)) : NULL;
    const ViewSetting *setting = name ? view_setting_named(name) : NULL;
    if (!setting) {
        g_autoptr(GString) names = g_string_new(NULL);
        for (setting = view_settings; setting->name; setting++)
            g_string_append_printf(names, "%s%s", names->len > 0 ? ", " : "", setting->name);
        return fail(error, ERROR_USAGE, _("--set takes NAME=VALUE, not “%s”. The names are %s."), text,
                    names->str);
    }
    g_autofree char *option = g_strconcat("set ", name, NULL);
    g_autofree char *value = g_strstrip(g_strdup(equals + 1));
    return read_value(option, setting, value, view, error);
}

static bool read_view(const FigureArguments *arguments, View *view, GError **error)
{
    if (arguments->thickness) {
        if (!read_value("thickness", view_setting_named("thickness"), arguments->thickness, view, error))
            return false;
        view->flat_style = view->thickness > 0 ? FLAT_THICKENED : FLAT_WALLS;
    }
    for (char **text = arguments->settings; text && *text; text++)
        if (!read_setting(*text, view, error))
            return false;
    return true;
}

static bool sets_front(const FigureArguments *arguments)
{
    for (char **text = arguments->settings; text && *text; text++)
        if (strstr(*text, "front."))
            return true;
    return false;
}

Project *figure_arguments_open(const FigureArguments *arguments, const ProblemOptions *problem,
                               const char *input, GError **error)
{
    if (!read_view(arguments, &(View){0}, error))
        return NULL;
    g_autoptr(Project) project = problem_options_open(problem, input, error);
    if (!project)
        return NULL;
    View *view = &project->view;
    view->has_file_numbers = true;
    view->front.is_on = view->front.is_on && !problem_options_text(problem, "dg");
    read_view(arguments, view, NULL);
    if (view->is_range_locked && !(view->locked_range.low < view->locked_range.high) && arguments->settings) {
        error_set(error, ERROR_USAGE, _("range.low must be less than range.high."));
        return NULL;
    }
    if (view->front.is_on && sets_front(arguments)) {
        g_autoptr(Document) painted = front_painted(project->document, view->front);
        SHARED_SET(document, &project->document, painted);
    }
    return g_steal_pointer(&project);
}

bool figure_arguments_need_output(char *const *outputs, GError **error)
{
    return outputs || fail(error, ERROR_USAGE, _("Name the file to write, as in “-o figure.png”."));
}
