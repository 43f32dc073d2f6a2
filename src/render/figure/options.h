/* How a figure is to look on its page. */
#pragma once

#include <glib.h>
#include <stdbool.h>

enum {
    FIGURE_MIN_PIXELS = 16,
    FIGURE_MAX_PIXELS = 16384, /* a side */
    FIGURE_MIN_DPI = 10,
    FIGURE_MAX_DPI = 4800,
    FIGURE_MAX_INCHES = 200, /* the largest page that PDF allows */
    FIGURE_MIN_FONT_SIZE = 2,
    FIGURE_MAX_FONT_SIZE = 400,
    FIGURE_MAX_TITLE = 500,           /* in characters */
    FIGURE_MOST_VECTOR_CELLS = 20000, /* above this, a bitmap surface is worth offering */
};

typedef enum { FIGURE_PNG, FIGURE_PDF, FIGURE_SVG, N_FIGURE_FORMATS } FigureFormat;
typedef enum { FIGURE_PIXELS, FIGURE_CM, FIGURE_INCHES, N_FIGURE_UNITS } FigureUnit;
typedef enum { BACKGROUND_WHITE, BACKGROUND_DARK, BACKGROUND_TRANSPARENT, N_BACKGROUNDS } Background;
typedef enum { FIGURE_SLIDE, FIGURE_ONE_COLUMN, FIGURE_TWO_COLUMNS, N_FIGURE_PRESETS } FigurePreset;

/* As on the command line: "png", "cm", "dark", "slide". Each list ends with NULL. */
extern const char *const figure_format_names[N_FIGURE_FORMATS + 1];
extern const char *const figure_unit_names[N_FIGURE_UNITS + 1];
extern const char *const background_names[N_BACKGROUNDS + 1];
extern const char *const figure_preset_names[N_FIGURE_PRESETS + 1];

typedef struct {
    double width, height;
    FigureUnit unit;
    double dpi;
    Background background;
    double font_size;  /* in points; with 0, text and lines grow with the page */
    const char *title; /* plain text, borrowed; NULL or empty for none */
    bool shows_colour_bar, shows_legend, shows_axes, shows_parameters;
    bool allows_bitmap;  /* PDF and SVG: a surface of more than FIGURE_MOST_VECTOR_CELLS becomes a bitmap */
    bool embeds_project; /* PNG */
} FigureOptions;

FigureOptions figure_options_default(void);

/* Sets the size, the resolution and the font size. */
void figure_options_use_preset(FigureOptions *options, FigurePreset preset);
/* Translated. */
const char *figure_preset_title(FigurePreset preset);

/* Converts the width and the height, so that the figure keeps its size. */
void figure_options_set_unit(FigureOptions *options, FigureUnit unit);
double figure_pixels_per_unit(const FigureOptions *options);
/* In points, also where it follows the page. */
double figure_font_size(const FigureOptions *options);

/* Instant. False if something is beyond the limits above. */
bool figure_options_check(const FigureOptions *options, FigureFormat format, GError **error);

/* By the extension; N_FIGURE_FORMATS if that is none of them. */
FigureFormat figure_format_of(const char *path);
