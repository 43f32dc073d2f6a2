#include "render/canvas/give_way.h"

/* Of the area that the data would have alone. Smaller text is the lesser loss, so it comes sooner. */
#define SHARE_WITH_FULL_TEXT 0.62
#define LEAST_SHARE 0.5
#define FONT_STEP 0.92

Style style_giving_way(const Canvas *canvas, Rect area, DataArea data_area, const void *drawing)
{
    if (!style_may_give_way(&canvas->style))
        return canvas->style;
    Canvas trial = {.cr = canvas->cr, .style = canvas->style};
    Style *style = &trial.style;
    const double least_font_size = fmin(style->least_font_size, style->font_size);
    bool *const hides[] = {&style->hides_legend, &style->hides_axis_names, &style->hides_axes,
                           &style->hides_colour_bar};
    const int n = G_N_ELEMENTS(hides);

    style->font_size = least_font_size;
    for (int i = 0; i < n; i++)
        *hides[i] = true;
    const double alone = data_area(drawing, &trial, area);

    for (*style = canvas->style; style->font_size > least_font_size;
         style->font_size = fmax(FONT_STEP * style->font_size, least_font_size))
        if (data_area(drawing, &trial, area) > SHARE_WITH_FULL_TEXT * alone)
            return *style;

    bool was_hidden[G_N_ELEMENTS(hides)];
    int n_gone = 0;
    for (; n_gone < n && !(data_area(drawing, &trial, area) > LEAST_SHARE * alone); n_gone++) {
        was_hidden[n_gone] = *hides[n_gone];
        *hides[n_gone] = true;
    }
    /* What went before the last may have been in nobody's way, as a legend under a narrow picture. */
    for (int i = n_gone - 2; i >= 0; i--) {
        *hides[i] = was_hidden[i];
        if (!(data_area(drawing, &trial, area) > LEAST_SHARE * alone))
            *hides[i] = true;
    }
    return *style;
}

/* The gutter depends on nothing in which two panes above each other differ. */
Style style_of_pane(Style style, double window_font, double width)
{
    const double least_legible = 10.5;
    style.least_font_size = fmin(style.font_size, fmax(least_legible, 0.6 * window_font));
    style.gutter = fmin(5 * window_font, 0.14 * width);
    return style;
}
