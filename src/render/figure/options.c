#include "render/figure/options.h"

#include "base/error.h"
#include "base/number.h"
#include "io/read/file_bytes.h"

#include <glib/gi18n.h>

#define CM_PER_INCH 2.54

const char *const figure_format_names[N_FIGURE_FORMATS + 1] = {"png", "pdf", "svg"};
const char *const figure_unit_names[N_FIGURE_UNITS + 1] = {"px", "cm", "in"};
const char *const background_names[N_BACKGROUNDS + 1] = {"white", "dark", "transparent"};
const char *const figure_preset_names[N_FIGURE_PRESETS + 1] = {"slide", "one-column", "two-columns"};

static const struct {
    const char *title;
    double width, height;
    FigureUnit unit;
    double dpi, font_size;
} presets[N_FIGURE_PRESETS] = {
    [FIGURE_SLIDE] = {N_("Slide"), 1920, 1080, FIGURE_PIXELS, 144, 16},
    [FIGURE_ONE_COLUMN] = {N_("One journal column"), 8.5, 7.5, FIGURE_CM, 600, 7.5},
    [FIGURE_TWO_COLUMNS] = {N_("Two journal columns"), 17.5, 10, FIGURE_CM, 600, 8.5},
};

FigureOptions figure_options_default(void)
{
    return (FigureOptions){
        .width = 1600,
        .height = 1200,
        .dpi = 200,
        .shows_colour_bar = true,
        .shows_legend = true,
        .shows_axes = true,
        .shows_parameters = true,
    };
}

void figure_options_use_preset(FigureOptions *options, FigurePreset preset)
{
    options->width = presets[preset].width;
    options->height = presets[preset].height;
    options->unit = presets[preset].unit;
    options->dpi = presets[preset].dpi;
    options->font_size = presets[preset].font_size;
}

const char *figure_preset_title(FigurePreset preset)
{
    return _(presets[preset].title);
}

double figure_pixels_per_unit(const FigureOptions *options)
{
    if (options->unit == FIGURE_PIXELS)
        return 1;
    return options->unit == FIGURE_CM ? options->dpi / CM_PER_INCH : options->dpi;
}

void figure_options_set_unit(FigureOptions *options, FigureUnit unit)
{
    const double before = figure_pixels_per_unit(options);
    options->unit = unit;
    options->width *= before / figure_pixels_per_unit(options);
    options->height *= before / figure_pixels_per_unit(options);
    if (unit == FIGURE_PIXELS) {
        options->width = round(options->width);
        options->height = round(options->height);
    }
}

double figure_font_size(const FigureOptions *options)
{
    if (options->font_size > 0)
        return options->font_size;
    const double points_per_pixel = 72 / options->dpi, lines_on_a_square_page = 48;
    const double side =
        sqrt(options->width * options->height) * figure_pixels_per_unit(options) * points_per_pixel;
    const double smallest_legible = options->unit == FIGURE_PIXELS ? 10 * points_per_pixel : 7;
    return fmax(side / lines_on_a_square_page, fmin(smallest_legible, side / 20));
}

static bool check_size(const FigureOptions *options, FigureFormat format, GError **error)
{
    const double width = round(options->width * figure_pixels_per_unit(options));
    const double height = round(options->height * figure_pixels_per_unit(options));
    const bool needs_pixels = format == FIGURE_PNG || options->unit == FIGURE_PIXELS;
    if (!(width >= FIGURE_MIN_PIXELS && height >= FIGURE_MIN_PIXELS) ||
        (needs_pixels && fmax(width, height) > FIGURE_MAX_PIXELS))
        return fail(error, ERROR_LIMIT,
                    _("The figure would be %s × %s pixels, but a side must have from %d to %d. Change the "
                      "size or the resolution."),
                    number_short(width, 9).text, number_short(height, 9).text, FIGURE_MIN_PIXELS,
                    FIGURE_MAX_PIXELS);
    if (fmax(width, height) / options->dpi > FIGURE_MAX_INCHES)
        return fail(error, ERROR_LIMIT,
                    _("The page would be longer than %d inches. Lower the size or raise the resolution."),
                    FIGURE_MAX_INCHES);
    return true;
}

bool figure_options_check(const FigureOptions *options, FigureFormat format, GError **error)
{
    if (!(options->dpi >= FIGURE_MIN_DPI && options->dpi <= FIGURE_MAX_DPI))
        return fail(error, ERROR_LIMIT, _("The resolution must be from %d to %d dots per inch."),
                    FIGURE_MIN_DPI, FIGURE_MAX_DPI);
    if (options->font_size != 0 &&
        !(options->font_size >= FIGURE_MIN_FONT_SIZE && options->font_size <= FIGURE_MAX_FONT_SIZE))
        return fail(error, ERROR_LIMIT, _("The font size must be from %d to %d points."),
                    FIGURE_MIN_FONT_SIZE, FIGURE_MAX_FONT_SIZE);
    const double points_per_unit = 72 * figure_pixels_per_unit(options) / options->dpi, least_lines = 10;
    if (options->width > 0 && options->height > 0 && options->dpi > 0 &&
        least_lines * options->font_size > fmin(options->width, options->height) * points_per_unit)
        return fail(error, ERROR_LIMIT,
                    _("The font is too large for this page: it would leave no room for the picture."));
    g_autofree char *title = g_utf8_make_valid(options->title ? options->title : "", -1);
    if (g_utf8_strlen(title, -1) > FIGURE_MAX_TITLE)
        return fail(error, ERROR_LIMIT, _("The title is longer than %d characters. Shorten it."),
                    FIGURE_MAX_TITLE);
    return check_size(options, format, error);
}

FigureFormat figure_format_of(const char *path)
{
    for (FigureFormat format = 0; format < N_FIGURE_FORMATS; format++) {
        g_autofree char *suffix = g_strconcat(".", figure_format_names[format], NULL);
        if (path_has_suffix(path, suffix))
            return format;
    }
    return N_FIGURE_FORMATS;
}
