/* A lesson: steps that each set up a state, explain it, and ask for one thing to try. docs/teaching.md
 * describes the file. */
#pragma once

#include "model/document_settings.h"
#include "model/entries.h"
#include "model/project.h"

typedef enum { PAGE_EXPLORE, PAGE_STUDY, PAGE_MATRIX, N_LESSON_PAGES } LessonPage;

/* What the lesson's panel offers beside the text. */
typedef enum {
    OFFER_THICKNESS,
    OFFER_BETA,
    OFFER_CUT,
    OFFER_UNKNOWNS,
    OFFER_ERRORS,
    OFFER_JUMP,
    OFFER_FLOW,
    OFFER_IMBALANCE,
    OFFER_RANGE,
    OFFER_PECLET,
    OFFER_PARAMETERS,
    OFFER_UPWIND,
    OFFER_RULE, /* the line J = max(J, J_min) */
    N_OFFERS,
} Offer;

typedef enum {
    LOOK_NOWHERE,
    LOOK_AT_CELL,
    LOOK_AT_FLAT,
    LOOK_AT_FACET,
    LOOK_AT_VERTEX,
    LOOK_ALONG_LINE
} Look;

/* What a step gives one of the document's settings. */
typedef struct {
    bool is_set;      /* else the input's value stays */
    double number;    /* of a flag, a number, a choice or the penalty */
    PenaltyMode mode; /* of the penalty */
    char *text;       /* of a formula or a region */
} StepValue;

typedef struct {
    char *title, *text, *task;                 /* plain and translated; `task` may be NULL */
    char *input;                               /* as on the command line; a file's path is absolute */
    StepValue stitch;                          /* a flag */
    StepValue values[MAX_DOCUMENT_SETTINGS];   /* parallel to document_settings */
    char *parameters, *entries[N_ENTRY_LISTS]; /* as in the file, or NULL */
    GArray *view_values;         /* of double, parallel to view_settings; NaN leaves a setting */
    const char *study_exponents; /* interned, or NULL */
    int study_levels;
    LessonPage page;
    const char *tool; /* static */
    bool offers[N_OFFERS];
    Look look;
    Vec3 points[2]; /* near what is inspected, or the ends of the line */
} LessonStep;

typedef struct {
    char *title;
    GArray *steps; /* of LessonStep; at least one */
} Lesson;

DECLARE_SHARED(Lesson, lesson)

/* An error names `path` and the line. Meshes are looked for in the folder of `path`. */
Lesson *lesson_parse(GBytes *bytes, const char *path, GError **error);

static inline const LessonStep *lesson_step(const Lesson *lesson, int index)
{
    return &g_array_index(lesson->steps, LessonStep, index);
}

/* As in the file and in the window. Ends with NULL. */
extern const char *const lesson_page_names[N_LESSON_PAGES + 1];

/* A step with nothing set, and its release. */
LessonStep lesson_step_blank(void);
void lesson_step_clear(LessonStep *step);
/* Takes in one attribute of the file. */
bool lesson_step_set(LessonStep *step, const char *name, const char *value, GError **error);

/* Changes the project that the step's input gave. */
bool lesson_step_apply(const LessonStep *step, Project *project, GError **error);
/* The element, facet or vertex that the step inspects, or NONE. */
int lesson_step_target(const LessonStep *step, const Document *document);
