#include "app/state/lesson_draft.h"

enum { MOST_VERSIONS = 100 };

typedef struct {
    Lesson *lesson;
    int selected;
} Version;

struct _FdgLessonDraft {
    GObject parent_instance;
    GArray *history; /* of Version; empty while no lesson is being written */
    int place;
    Lesson *saved;
    char *path;
    Words typing; /* what the last edit changed, or N_WORDS */
    guint last_serial, shown_serial;
};

G_DEFINE_FINAL_TYPE(FdgLessonDraft, fdg_lesson_draft, G_TYPE_OBJECT)

static guint changed_signal, opened_signal;

static Version *version_at(const FdgLessonDraft *self, int place)
{
    return &g_array_index(self->history, Version, place);
}

static LessonStep *step_to_change(Lesson *copy, int index)
{
    return &g_array_index(copy->steps, LessonStep, index);
}

static void announce(FdgLessonDraft *self, Words typing)
{
    self->typing = typing;
    g_signal_emit(self, changed_signal, 0);
}

/* Takes over the lesson. */
static void commit(FdgLessonDraft *self, Lesson *lesson, int selected, Words typing)
{
    const bool goes_on = typing != N_WORDS && typing == self->typing;
    g_array_set_size(self->history, self->place + !goes_on);
    g_array_append_val(self->history, ((Version){lesson, selected}));
    if (self->history->len > MOST_VERSIONS)
        g_array_remove_index(self->history, 0);
    self->place = (int)self->history->len - 1;
    announce(self, typing);
}

static void set_path(FdgLessonDraft *self, const char *path)
{
    char *old = self->path;
    self->path = g_strdup(path);
    g_free(old);
}

static void start_anew(FdgLessonDraft *self, const Lesson *saved, const char *path)
{
    set_path(self, path);
    SHARED_SET(lesson, &self->saved, saved);
    g_array_set_size(self->history, 0);
    self->place = -1;
}

void lesson_draft_open(FdgLessonDraft *self, const Lesson *lesson, int selected, const char *path)
{
    Lesson *copy = lesson_copy(lesson);
    for (int i = 0; i < (int)copy->steps->len; i++)
        step_to_change(copy, i)->serial = ++self->last_serial;
    start_anew(self, copy, path);
    commit(self, copy, MIN(selected, (int)copy->steps->len - 1), N_WORDS);
    g_signal_emit(self, opened_signal, 0);
}

void lesson_draft_close(FdgLessonDraft *self)
{
    start_anew(self, NULL, NULL);
    announce(self, N_WORDS);
}

const Lesson *lesson_draft_lesson(const FdgLessonDraft *self)
{
    return self->history->len > 0 ? version_at(self, self->place)->lesson : NULL;
}

const char *lesson_draft_path(const FdgLessonDraft *self)
{
    return self->path;
}

bool lesson_draft_is_modified(const FdgLessonDraft *self)
{
    return lesson_draft_lesson(self) != self->saved;
}

void lesson_draft_mark_saved(FdgLessonDraft *self, const Lesson *lesson, const char *path)
{
    SHARED_SET(lesson, &self->saved, lesson);
    if (path)
        set_path(self, path);
    announce(self, N_WORDS);
}

int lesson_draft_selected(const FdgLessonDraft *self)
{
    return self->history->len > 0 ? version_at(self, self->place)->selected : NONE;
}

static int count_steps(const FdgLessonDraft *self)
{
    return self->history->len > 0 ? (int)lesson_draft_lesson(self)->steps->len : 0;
}

void lesson_draft_select(FdgLessonDraft *self, int index)
{
    if (index < 0 || index >= count_steps(self) || index == lesson_draft_selected(self))
        return;
    version_at(self, self->place)->selected = index;
    announce(self, N_WORDS);
}

static int find_serial(const Lesson *lesson, guint serial)
{
    for (int i = 0; lesson && i < (int)lesson->steps->len; i++)
        if (lesson_step(lesson, i)->serial == serial)
            return i;
    return NONE;
}

int lesson_draft_find(const FdgLessonDraft *self, guint serial)
{
    return find_serial(lesson_draft_lesson(self), serial);
}

guint lesson_draft_shown(const FdgLessonDraft *self)
{
    return self->shown_serial;
}

void lesson_draft_mark_shown(FdgLessonDraft *self, guint serial)
{
    self->shown_serial = serial;
    announce(self, self->typing);
}

bool lesson_draft_holds(const FdgLessonDraft *self, const Document *document)
{
    for (int i = 0; i < count_steps(self); i++)
        if (lesson_step(lesson_draft_lesson(self), i)->document == document)
            return true;
    return false;
}

static bool has_usual_offers(const LessonStep *step)
{
    for (Offer offer = 0; offer < N_OFFERS; offer++)
        if (step->offers[offer] != lesson_offer_is_usual(offer, step))
            return false;
    return true;
}

static void give_state(LessonStep *step, const LessonStep *state, guint serial)
{
    const bool keeps_offers = step->document && !has_usual_offers(step);
    LessonStep changed = lesson_step_on(state, state->document, &state->view);
    for (Offer offer = 0; offer < N_OFFERS; offer++)
        changed.offers[offer] = keeps_offers
                                    ? step->offers[offer] && lesson_offer_applies(offer, state->document)
                                    : lesson_offer_is_usual(offer, state);
    changed.serial = serial;
    changed.title = g_steal_pointer(&step->title);
    changed.text = g_steal_pointer(&step->text);
    changed.task = g_steal_pointer(&step->task);
    lesson_step_clear(step);
    *step = changed;
}

guint lesson_draft_add(FdgLessonDraft *self, const LessonStep *state)
{
    const guint serial = self->shown_serial = ++self->last_serial;
    const int index = lesson_draft_selected(self) + 1;
    Lesson *copy = lesson_copy(lesson_draft_lesson(self));
    LessonStep step = lesson_step_blank();
    step.title = g_strdup("");
    step.text = g_strdup("");
    give_state(&step, state, serial);
    g_array_insert_val(copy->steps, index, step);
    commit(self, copy, index, N_WORDS);
    return serial;
}

guint lesson_draft_update(FdgLessonDraft *self, const LessonStep *state)
{
    const guint serial = self->shown_serial = ++self->last_serial;
    const int index = lesson_draft_selected(self);
    Lesson *copy = lesson_copy(lesson_draft_lesson(self));
    give_state(step_to_change(copy, index), state, serial);
    commit(self, copy, index, N_WORDS);
    return serial;
}

void lesson_draft_amend(FdgLessonDraft *self, guint serial, const LessonStep *state)
{
    for (int place = 0; place < (int)self->history->len; place++) {
        Version *version = version_at(self, place);
        const int index = find_serial(version->lesson, serial);
        if (index == NONE)
            continue;
        g_autoptr(Lesson) copy = lesson_copy(version->lesson);
        give_state(step_to_change(copy, index), state, serial);
        SHARED_SET(lesson, &version->lesson, copy);
    }
    announce(self, self->typing);
}

/* NULL if there is no such step. */
static char **slot_of(Lesson *lesson, int index, Words which)
{
    if (lesson && which == WORDS_LESSON_TITLE)
        return &lesson->title;
    if (!lesson || index == NONE)
        return NULL;
    LessonStep *step = step_to_change(lesson, index);
    return which == WORDS_TITLE ? &step->title : which == WORDS_TEXT ? &step->text : &step->task;
}

const char *lesson_draft_words(const FdgLessonDraft *self, Words which)
{
    char *const *slot = slot_of((Lesson *)lesson_draft_lesson(self), lesson_draft_selected(self), which);
    return slot && *slot ? *slot : "";
}

void lesson_draft_set_words(FdgLessonDraft *self, Words which, const char *text)
{
    const int index = lesson_draft_selected(self);
    if (!slot_of((Lesson *)lesson_draft_lesson(self), index, which) ||
        g_str_equal(text, lesson_draft_words(self, which)))
        return;
    Lesson *copy = lesson_copy(lesson_draft_lesson(self));
    char **slot = slot_of(copy, index, which);
    g_free(*slot);
    *slot = which == WORDS_TASK && !*text ? NULL : g_strdup(text);
    commit(self, copy, index, which);
}

void lesson_draft_set_offer(FdgLessonDraft *self, Offer offer, bool is_on)
{
    const int index = lesson_draft_selected(self);
    if (index == NONE || lesson_step(lesson_draft_lesson(self), index)->offers[offer] == is_on)
        return;
    Lesson *copy = lesson_copy(lesson_draft_lesson(self));
    step_to_change(copy, index)->offers[offer] = is_on;
    commit(self, copy, index, N_WORDS);
}

void lesson_draft_move(FdgLessonDraft *self, int to)
{
    const int from = lesson_draft_selected(self);
    if (to < 0 || to >= count_steps(self) || to == from)
        return;
    Lesson *copy = lesson_copy(lesson_draft_lesson(self));
    const LessonStep moved = *lesson_step(copy, from);
    const int way = to > from ? 1 : -1;
    for (int i = from; i != to; i += way)
        *step_to_change(copy, i) = *lesson_step(copy, i + way);
    *step_to_change(copy, to) = moved;
    commit(self, copy, to, N_WORDS);
}

void lesson_draft_remove(FdgLessonDraft *self)
{
    const int index = lesson_draft_selected(self);
    if (index == NONE)
        return;
    Lesson *copy = lesson_copy(lesson_draft_lesson(self));
    g_array_remove_index(copy->steps, index);
    commit(self, copy, MIN(index, (int)copy->steps->len - 1), N_WORDS);
}

bool lesson_draft_can_go(const FdgLessonDraft *self, int way)
{
    return self->history->len > 0 && self->place + way >= 0 && self->place + way < (int)self->history->len;
}

void lesson_draft_go(FdgLessonDraft *self, int way)
{
    if (!lesson_draft_can_go(self, way))
        return;
    self->place += way;
    announce(self, N_WORDS);
}

static void fdg_lesson_draft_finalize(GObject *object)
{
    FdgLessonDraft *self = FDG_LESSON_DRAFT(object);
    start_anew(self, NULL, NULL);
    g_array_unref(self->history);
    G_OBJECT_CLASS(fdg_lesson_draft_parent_class)->finalize(object);
}

static void fdg_lesson_draft_class_init(FdgLessonDraftClass *class)
{
    G_OBJECT_CLASS(class)->finalize = fdg_lesson_draft_finalize;
    changed_signal = g_signal_new("changed", FDG_TYPE_LESSON_DRAFT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
    opened_signal =
        g_signal_new("opened", FDG_TYPE_LESSON_DRAFT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void version_clear(gpointer version)
{
    lesson_unref(((Version *)version)->lesson);
}

static void fdg_lesson_draft_init(FdgLessonDraft *self)
{
    self->history = g_array_new(FALSE, FALSE, sizeof(Version));
    g_array_set_clear_func(self->history, version_clear);
}

FdgLessonDraft *lesson_draft_new(void)
{
    return g_object_new(FDG_TYPE_LESSON_DRAFT, NULL);
}
