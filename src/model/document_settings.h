/* The settings of a document by name. The options, the project file, lessons and the merging of edits all
 * walk this table. */
#pragma once

#include "model/document.h"
#include "model/member.h"

typedef enum {
    SETTING_MEMBER,  /* a flag, a number or a choice */
    SETTING_FORMULA, /* a field of the problem */
    SETTING_REGION,  /* "all", "none" or a formula, which selects part of the mesh */
    SETTING_PENALTY, /* a mode with its value, spelled as in penalty_modes */
} SettingKind;

typedef struct {
    const char *section;    /* the object of the project file that holds it */
    const char *name;       /* its key there and its attribute in a lesson; with - for _, its option */
    const char *help;       /* for --help, untranslated */
    const char *value_name; /* the same; NULL for a flag */
    SettingKind kind;
    union {
        Member member; /* in Document */
        ProblemField field;
        bool (*paint)(Document *document, const char *where, GError **error);
    };
    bool is_checked_by_solve; /* an option out of range is left to the solve, which knows the mesh's limit */
    bool is_last_in_help;
} DocumentSetting;

/* The length of an array with an item for each setting. */
enum { MAX_DOCUMENT_SETTINGS = 32 };

/* In the order of the project file and of --help. Ends with a NULL name. */
extern const DocumentSetting document_settings[];

/* NULL if there is none. */
const DocumentSetting *document_setting_named(const char *name);
const DocumentSetting *document_setting_of_field(ProblemField field);

/* For a setting that is a member. */
double document_get(const Document *document, const DocumentSetting *setting);
void document_set(Document *document, const DocumentSetting *setting, double value);
/* For a formula or a region. */
bool document_set_text(Document *document, const DocumentSetting *setting, const char *text, GError **error);

bool document_members_equal(const Document *a, const Document *b);
bool method_equal(Method a, Method b);
/* Whether they share all their parts, and at most the value of the penalty differs. */
bool documents_differ_only_in_j_min(const Document *a, const Document *b);

typedef struct {
    const char *word;       /* in the project file */
    const char *attribute;  /* in a lesson */
    const char *title;      /* in the window, untranslated */
    const char *option;     /* on the command line */
    const char *help;       /* untranslated */
    const char *value_name; /* NULL if the option is a flag that goes with --p */
} PenaltyModeNames;

extern const PenaltyModeNames penalty_modes[N_PENALTY_MODES];
