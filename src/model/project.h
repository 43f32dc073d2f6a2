/* What opening anything gives, and what a project file holds. */
#pragma once

#include "model/document.h"
#include "model/view.h"

typedef struct {
    Document *document;
    View view;
    GPtrArray *warnings; /* of char *, translated: what was changed or noticed on the way in; not saved */
    bool has_slit;       /* some vertices coincide, and welding them is worth offering; not saved */
    /* Those of `warnings` that stitching and temper-all would cure, or NULL. */
    const char *seam_warning, *locking_warning;
    bool is_from_project;        /* read from a project file, which Save may write to again */
    const char *study_exponents; /* what an example proposes for a convergence study, or NULL; not saved */
    int study_levels;
    const char *remark; /* what to notice in an example, translated, or NULL; not saved */
} Project;

/* With the default view. */
Project *project_new(const Document *document);
/* Takes the warning with this text away, if there is one. `text` may be NULL. */
void project_withdraw_warning(Project *project, const char *text);
void project_free(Project *project);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Project, project_free)
