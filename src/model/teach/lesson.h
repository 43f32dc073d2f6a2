/* A lesson: steps that each set up a state, explain it, and ask for one thing to try. docs/teaching.md
 * describes the file. */
#pragma once

#include "model/document_settings.h"
#include "model/entries.h"
#include "model/project.h"

enum { LESSON_MOST_STEPS = 500, LESSON_MOST_CHARACTERS = 2000 };

/* What the Convergence page varies, in the order of its list. */
typedef enum { STUDY_OF_H, STUDY_OF_J_MIN, STUDY_OF_BETA } StudyKind;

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

/* What is picked on the Matrix page. */
typedef struct {
    int row, column; /* two nodes, or NONE to leave them to the page */
    int numbering;   /* a Numbering, or NONE to leave it */
    Camera camera;
} MatrixChoice;

/* What a step gives one of the document's settings. */
typedef struct {
    bool is_set;      /* else the input's value stays */
    double number;    /* of a flag, a number, a choice or the penalty */
    PenaltyMode mode; /* of the penalty */
    char *text;       /* of a formula or a region */
} StepValue;

typedef struct {
    char *title, *text, *task; /* plain; `task` may be NULL */
    char *input;        /* as on the command line, with an absolute path; NULL if there is a document */
    Document *document; /* with `view`, the state that the step holds itself; or NULL */
    View view;
    guint serial;                              /* tells the editor's states apart; not saved */
    StepValue stitch;                          /* a flag */
    StepValue values[MAX_DOCUMENT_SETTINGS];   /* parallel to document_settings */
    char *parameters, *entries[N_ENTRY_LISTS]; /* as in the file, or NULL */
    GArray *view_values;         /* of double, parallel to view_settings; NaN leaves a setting */
    const char *study_exponents; /* interned, or NULL */
    int study_levels;
    StudyKind study_kind;
    Range sweep; /* of p, for STUDY_OF_J_MIN; NaN leaves the usual one */
    MatrixChoice matrix;
    LessonPage page;
    const char *tool; /* static */
    const char *pane; /* the one that fills the window, static; or NULL */
    bool offers[N_OFFERS];
    Look look;
    Vec3 points[2]; /* near what is inspected, or the ends of the line */
    int look_index; /* the number of what is inspected, or NONE to go by the point */
} LessonStep;

typedef struct {
    char *title;
    GArray *steps; /* of LessonStep; at least one, except in the editor */
    char *path;    /* of a file that holds all its states itself, and so may be written again; or NULL */
} Lesson;

DECLARE_SHARED(Lesson, lesson)

/* Without a title or steps. */
Lesson *lesson_new(void);
/* Of a lesson whose steps all have a document. It may be changed until it is shared. */
Lesson *lesson_copy(const Lesson *lesson);

static inline const LessonStep *lesson_step(const Lesson *lesson, int index)
{
    return &g_array_index(lesson->steps, LessonStep, index);
}

/* As in the file and in the window. Ends with NULL. */
extern const char *const lesson_page_names[N_LESSON_PAGES + 1];

/* A step with nothing set, and its release. */
LessonStep lesson_step_blank(void);
void lesson_step_clear(LessonStep *step);
/* The words, page, pane, tool, study, matrix, offers and look of `like`, on this state. */
LessonStep lesson_step_on(const LessonStep *like, const Document *document, const View *view);
/* Takes in one attribute of the file. */
bool lesson_step_set(LessonStep *step, const char *name, const char *value, GError **error);
/* Names and values in turn: the attributes that go with a document in the file. */
GStrv lesson_step_attributes(const LessonStep *step);

/* Whether the offer has anything to show or to move in this document. */
bool lesson_offer_applies(Offer offer, const Document *document);
/* Whether the state of a step, which has a document, suggests the offer. */
bool lesson_offer_is_usual(Offer offer, const LessonStep *step);

/* Changes the project that the step's input or document gave. */
bool lesson_step_apply(const LessonStep *step, Project *project, GError **error);
/* The element, facet or vertex that the step inspects, or NONE. */
int lesson_step_target(const LessonStep *step, const Document *document);
