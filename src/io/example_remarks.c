#include "io/example_remarks.h"

#include "io/examples.h"

#include <glib/gi18n.h>

typedef struct {
    const char *name, *text;
    double p; /* 0 for the example's own */
} ExampleRemark;

static const ExampleRemark remarks[] = {
    {FIRST_EXAMPLE, N_("One code solves both halves: the FEM half is continuous, and the DG half jumps at "
                       "its flat elements.")},
    {"1d",
     N_("Each jump is J_min times the slope there, so it is largest at the ends and vanishes in the middle."),
     1.5},
};

Project *example_open_to_show(const char *name, Progress *progress, GError **error)
{
    Project *project = example_open(name, progress, error);
    for (const ExampleRemark *remark = remarks; project && remark < remarks + G_N_ELEMENTS(remarks);
         remark++) {
        if (!g_str_equal(name, remark->name))
            continue;
        project->remark = _(remark->text);
        if (remark->p > 0)
            project->document->penalty.value = remark->p;
    }
    return project;
}
