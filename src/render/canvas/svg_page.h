/* Our own elements inside Cairo's SVG, which writes text as outlines and repeats each gradient in full. Cairo
 * draws a stand-in for each, so that it gets its place in the order and its clip. */
#pragma once

#include "render/scene/surface.h"

#include <pango/pango.h>

/* For an SVG surface, before anything is drawn on it. */
void svg_page_begin(cairo_surface_t *sheet);
/* Whether `cr` draws on such a surface. */
bool svg_page_is_target(cairo_t *cr);
/* What Cairo wrote, with the stand-ins replaced. */
GBytes *svg_page_complete(cairo_surface_t *sheet, const char *written);

/* `elements` lie within `box`, and both are in `cr`'s present units. */
void svg_page_add(cairo_t *cr, Rect box, const char *elements);
/* How many have been added: a number from which to make unique ids. */
guint svg_page_count(cairo_t *cr);

/* The layout, whose extents are `box`, with its corner at the origin. If a viewer has to take another font,
 * the point `align` of each line stays: 0 its left end … 1 its right. */
void svg_page_add_text(cairo_t *cr, PangoLayout *layout, Rect box, Colour colour, double align);

/* Rounded to so many decimals, with no trailing zeros. */
void svg_append_number(GString *svg, double value, int decimals);
/* These append ` name="value"`. */
void svg_append_length(GString *svg, const char *name, double value);
void svg_append_colour(GString *svg, const char *name, Colour colour);
