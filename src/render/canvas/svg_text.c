/* A Pango layout as SVG text: a <text> for each line, and a <tspan> where the style changes. */
#include "render/canvas/svg_page.h"

typedef struct {
    double size, rise;
    bool is_italic, is_bold;
} Look;

static Look look_of(const PangoFontDescription *font, int rise)
{
    return (Look){pango_units_to_double(pango_font_description_get_size(font)), pango_units_to_double(rise),
                  pango_font_description_get_style(font) != PANGO_STYLE_NORMAL,
                  pango_font_description_get_weight(font) >= PANGO_WEIGHT_SEMIBOLD};
}

static Look look_of_run(const PangoGlyphItem *run, Look plain)
{
    if (!run->item->analysis.font)
        return plain;
    g_autoptr(PangoFontDescription) font = pango_font_describe_with_absolute_size(run->item->analysis.font);
    return look_of(font, run->y_offset);
}

static bool looks_alike(Look a, Look b)
{
    return fabs(a.size - b.size) < 0.02 * a.size && a.rise == b.rise && a.is_italic == b.is_italic &&
           a.is_bold == b.is_bold;
}

static void open_span(GString *svg, Look look, Look before, Look plain)
{
    g_string_append(svg, "<tspan");
    if (look.rise != before.rise)
        svg_append_length(svg, "dy", before.rise - look.rise);
    if (look.size != plain.size)
        svg_append_length(svg, "font-size", look.size);
    g_string_append_printf(svg, "%s%s>", look.is_italic ? " font-style=\"italic\"" : "",
                           look.is_bold ? " font-weight=\"bold\"" : "");
}

static int by_place_in_text(const void *a, const void *b)
{
    return ((const PangoGlyphItem *)a)->item->offset - ((const PangoGlyphItem *)b)->item->offset;
}

/* In reading order: the viewer does its own shaping and reordering. */
static void append_runs(GString *svg, const PangoLayoutLine *line, Look plain)
{
    const char *text = pango_layout_get_text(line->layout);
    g_autoptr(GSList) runs = g_slist_sort(g_slist_copy(line->runs), by_place_in_text);
    Look current = plain;
    bool is_in_span = false;
    for (const GSList *link = runs; link; link = link->next) {
        const PangoGlyphItem *run = link->data;
        const Look look = look_of_run(run, plain);
        if (!looks_alike(look, current)) {
            g_string_append(svg, is_in_span ? "</tspan>" : "");
            open_span(svg, look, current, plain);
            current = look;
            is_in_span = true;
        }
        g_autofree char *escaped = g_markup_escape_text(text + run->item->offset, run->item->length);
        g_string_append(svg, escaped);
    }
    g_string_append(svg, is_in_span ? "</tspan>" : "");
}

static void append_line(GString *svg, PangoLayoutIter *lines, Colour colour, double align)
{
    static const char *const anchors[] = {"start", "middle", "end"};
    const PangoLayoutLine *line = pango_layout_iter_get_line_readonly(lines);
    const Look plain = look_of(pango_layout_get_font_description(line->layout), 0);
    const bool runs_leftward = line->resolved_dir == PANGO_DIRECTION_RTL;
    const int anchor = runs_leftward ? 1 : CLAMP((int)lround(2 * align), 0, 2);
    PangoRectangle box;
    pango_layout_iter_get_line_extents(lines, NULL, &box);

    g_string_append(svg, "<text xml:space=\"preserve\" font-family=\"Inter, Helvetica, Arial, sans-serif\"");
    svg_append_length(svg, "font-size", plain.size);
    svg_append_length(svg, "x", pango_units_to_double(box.x + anchor * box.width / 2));
    svg_append_length(svg, "y", pango_units_to_double(pango_layout_iter_get_baseline(lines)));
    svg_append_colour(svg, "fill", colour);
    g_string_append_printf(svg, " text-anchor=\"%s\"%s>", anchors[anchor],
                           runs_leftward ? " direction=\"rtl\"" : "");
    append_runs(svg, line, plain);
    g_string_append(svg, "</text>");
}

void svg_page_add_text(cairo_t *cr, PangoLayout *layout, Rect box, Colour colour, double align)
{
    g_autoptr(GString) svg = g_string_new(NULL);
    PangoLayoutIter *lines = pango_layout_get_iter(layout);
    do
        append_line(svg, lines, colour, align);
    while (pango_layout_iter_next_line(lines));
    pango_layout_iter_free(lines);
    svg_page_add(cr, box, svg->str);
}
