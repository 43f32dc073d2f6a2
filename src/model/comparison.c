#include "model/comparison.h"

#include <glib/gi18n.h>

static Scheme scheme_of(Comparison comparison)
{
    static const Scheme schemes[N_COMPARISONS] = {
        [COMPARE_TRAPEZOID] = SCHEME_TRAPEZOID,
        [COMPARE_BZ] = SCHEME_BZ,
        [COMPARE_WOPSIP] = SCHEME_WOPSIP,
        [COMPARE_SIPG] = SCHEME_SIPG,
    };
    return schemes[comparison];
}

Document *comparison_document(const Document *document, Comparison comparison)
{
    if (comparison == COMPARE_NOTHING || comparison == COMPARE_EXACT)
        return NULL;
    Document *other = document_copy(document);
    other->method = (Method){.scheme = scheme_of(comparison),
                             .solver = document->method.solver,
                             .upwind = document->method.upwind};
    if (comparison == COMPARE_FEM) {
        other->penalty.temper_all = false;
        document_paint_dg(other, "none", NULL);
    }
    return other;
}

const char *scheme_title(Scheme scheme)
{
    static const char *const titles[N_SCHEMES] = {"TFEM-DG", N_("Trapezoid"), "Babuška–Zlámal", "WOPSIP",
                                                  "SIPG"};
    return _(titles[scheme]);
}

const char *comparison_title(Comparison comparison)
{
    switch (comparison) {
    case COMPARE_NOTHING:
        return _("Nothing");
    case COMPARE_FEM:
        return _("Plain FEM");
    case COMPARE_EXACT:
        return _("Exact solution");
    default:
        return scheme_title(scheme_of(comparison));
    }
}
