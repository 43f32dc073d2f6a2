#include "render/web/size.h"

#include "base/error.h"
#include "base/number.h"

#include <glib/gi18n.h>

/* For each cell, measured on unstructured meshes. Regular ones compress better, and of a large 3D mesh only
 * the outside is drawn. */
static WebSize size_of_cells(const Document *document)
{
    const Mesh *mesh = document->mesh;
    const double n = mesh->n_cells, dg = painting_count_dg(document->painting, mesh) / fmax(n, 1);
    const double share = 0.2 + 0.8 * dg, most_with_every_wall = 20000, most_pulled_apart = 6000;
    if (mesh->dim == 1)
        return (WebSize){50 * n, 10e3 + 45 * n};
    if (mesh->dim == 2)
        return (WebSize){140 * share * n, (n > most_with_every_wall ? 30 : 14) * share * n};
    const double drawn = share * (n > most_pulled_apart ? 18 * pow(n, 2.0 / 3) : n);
    return (WebSize){600 * drawn, 15 * drawn};
}

WebSize web_size_estimate(const Document *document, const View *view, WebSubject subject,
                          const WebOptions *options)
{
    const WebSize cells = size_of_cells(document);
    const double project = options->figure.embeds_project ? 25.0 * document->mesh->n_cells : 0, frame = 250e3;
    if (subject == WEB_MATRIX || subject == WEB_MESH)
        return (WebSize){frame + project + (subject == WEB_MESH ? cells.fixed / 2 : 0), 0};
    const int n_surfaces = view->comparison == COMPARE_NOTHING || view->show_difference ? 1 : 2;
    const double drawings = view->show_flux || view->field == FIELD_ERROR ? 15e3 : 2e3;
    return (WebSize){frame + project + cells.fixed * (1 + n_surfaces) / 2,
                     drawings + n_surfaces * cells.per_stop};
}

WebSize web_size_scaled(WebSize size, int n_stops, double bytes)
{
    const double factor = bytes / web_size_at(size, n_stops);
    return (WebSize){factor * size.fixed, factor * size.per_stop};
}

char *web_size_text(double bytes)
{
    return g_strdup_printf(_("%s MB"), number_pretty(bytes / 1e6, bytes < 99.5e6 ? 2 : 3).text);
}

int web_size_fewer_stops(WebSize size, int n_stops)
{
    static const int round_counts[] = {49, 25, 13, 7, 4};
    int fewer = n_stops;
    for (size_t i = 0;
         i < G_N_ELEMENTS(round_counts) && size.per_stop > 0 && web_size_at(size, fewer) > WEB_LARGE_BYTES;
         i++)
        fewer = MIN(fewer, round_counts[i]);
    return fewer;
}

static char *cure(WebSize size, int n_stops)
{
    const int fewer = web_size_fewer_stops(size, n_stops);
    g_autofree char *smaller = web_size_text(web_size_at(size, fewer));
    if (fewer == n_stops)
        return g_strdup(_("A coarser mesh makes it smaller."));
    return g_strdup_printf(
        web_size_at(size, fewer) > WEB_LARGE_BYTES
            ? _("With %d stops of the slider it takes about %s, and with a coarser mesh less.")
            : _("With %d stops of the slider it takes about %s."),
        fewer, smaller);
}

char *web_size_advice(WebSize size, int n_stops)
{
    if (web_size_at(size, n_stops) <= WEB_LARGE_BYTES)
        return NULL;
    g_autofree char *own = web_size_text(web_size_at(size, n_stops)), *large = web_size_text(WEB_LARGE_BYTES);
    g_autofree char *what_to_do = cure(size, n_stops);
    return g_strdup_printf(_("The page takes about %s, and above %s a phone is slow to fetch it. %s"), own,
                           large, what_to_do);
}

bool web_size_check(WebSize size, int n_stops, GError **error)
{
    if (web_size_at(size, n_stops) <= WEB_MAX_BYTES)
        return true;
    g_autofree char *own = web_size_text(web_size_at(size, n_stops)), *most = web_size_text(WEB_MAX_BYTES);
    g_autofree char *what_to_do = cure(size, n_stops);
    return fail(error, ERROR_LIMIT, _("The page would take about %s, but the limit is %s. %s"), own, most,
                what_to_do);
}
