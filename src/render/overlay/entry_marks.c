#include "render/overlay/entry_marks.h"

#include "model/entry_words.h"
#include "render/overlay/entry_labels.h"

#include <glib/gi18n.h>

enum { MOST_REGIONS_IN_LEGEND = 4 };

void entry_marks_add_to_legend(Legend *legend, const Canvas *canvas, const Scene *scene,
                               const Problem *problem)
{
    const char *const names[PATTERN_REGION] = {"<i>u</i> = <i>g</i>", _("Dirichlet"), _("Neumann"),
                                               _("Insulated"),        _("Robin"),     _("Contact")};
    const bool is_dark = canvas->style.is_dark;
    int counts[N_PATTERNS] = {0};
    for (int entry = NONE; entry < problem->n_entries; entry++)
        counts[entry_style(problem, entry, is_dark).pattern] += entry_shape(scene->shapes, entry)->is_held;
    for (Pattern pattern = 0; pattern < PATTERN_REGION; pattern++)
        if (counts[pattern] > 0)
            legend_add(legend, (LegendItem){names[pattern], SWATCH_ENTRY, pattern_colour(pattern, is_dark),
                                            .pattern = pattern});
    if (counts[PATTERN_REGION] > MOST_REGIONS_IN_LEGEND) {
        legend_add(legend, (LegendItem){_("Regions"), SWATCH_ENTRY, region_colour(0, is_dark),
                                        .pattern = PATTERN_REGION});
        return;
    }
    for (int entry = 0; entry < problem->n_entries; entry++) {
        const EntryStyle style = entry_style(problem, entry, is_dark);
        if (style.pattern != PATTERN_REGION || !entry_shape(scene->shapes, entry)->is_held)
            continue;
        g_autofree char *name = text_shortened(entry_where(problem->entries[entry]), 16);
        g_autofree char *markup = g_markup_escape_text(name, -1);
        legend_add(legend, (LegendItem){markup, SWATCH_ENTRY, style.colour, .pattern = PATTERN_REGION});
    }
}

double entry_marks_margin(const Canvas *canvas, const Scene *scene, const Problem *problem)
{
    if (!has_own_conditions(scene, problem))
        return 0;
    return scene->flat->mesh->dim == 1 ? PATTERN_REACH * canvas_line_width(canvas)
                                       : entry_label_gap(canvas) + label_height(canvas);
}

void entry_marks_draw(Canvas *canvas, const Surface *surface, const Problem *problem, Labels *labels)
{
    g_auto(Traces) all = traces_new(surface);
    /* Regions lie under the rest. */
    for (int layer = 0; layer < 2; layer++)
        for (guint i = 0; i < all.traces->len; i++) {
            const Trace *trace = &g_array_index(all.traces, Trace, i);
            if (is_region_or_outside(problem, trace->entry) != (layer == 0))
                continue;
            entry_mark_draw(canvas->cr, entry_style(problem, trace->entry, canvas->style.is_dark),
                            trace_points(&all, trace), (int)trace->count, surface->line_width);
        }
    if (labels && problem->n_entries > 0)
        entry_labels_draw(labels, surface, problem, &all);
}
