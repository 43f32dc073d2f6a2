#include "mesh/edit/outline.h"

static void outline_clear(Outline *outline)
{
    for (int i = 0; i < outline->n_shapes; i++)
        g_free(outline->shapes[i].points);
    g_free(outline->shapes);
}

DEFINE_SHARED(Outline, outline)
