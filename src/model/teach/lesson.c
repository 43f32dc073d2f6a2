#include "model/teach/lesson.h"

#include <string.h>

void lesson_step_clear(LessonStep *step)
{
    g_free(step->title);
    g_free(step->text);
    g_free(step->task);
    g_free(step->input);
    document_unref(step->document);
    for (int i = 0; i < MAX_DOCUMENT_SETTINGS; i++)
        g_free(step->values[i].text);
    g_free(step->parameters);
    for (EntryList list = 0; list < N_ENTRY_LISTS; list++)
        g_free(step->entries[list]);
    g_array_unref(step->view_values);
}

LessonStep lesson_step_on(const LessonStep *like, const Document *document, const View *view)
{
    LessonStep step = lesson_step_blank();
    step.title = g_strdup(like->title);
    step.text = g_strdup(like->text);
    step.task = g_strdup(like->task);
    step.document = document_ref(document);
    step.view = *view;
    step.serial = like->serial;
    step.study_exponents = like->study_exponents;
    step.study_levels = like->study_levels;
    step.study_kind = like->study_kind;
    step.sweep = like->sweep;
    step.matrix = like->matrix;
    step.page = like->page;
    step.tool = like->tool;
    step.pane = like->pane;
    step.look = like->look;
    step.look_index = like->look_index;
    memcpy(step.offers, like->offers, sizeof step.offers);
    memcpy(step.points, like->points, sizeof step.points);
    return step;
}

static void lesson_clear(Lesson *lesson)
{
    g_free(lesson->title);
    g_free(lesson->path);
    g_array_unref(lesson->steps);
}

DEFINE_SHARED(Lesson, lesson)

Lesson *lesson_new(void)
{
    Lesson *lesson = g_atomic_rc_box_new0(Lesson);
    lesson->steps = g_array_new(FALSE, FALSE, sizeof(LessonStep));
    g_array_set_clear_func(lesson->steps, (GDestroyNotify)lesson_step_clear);
    return lesson;
}

Lesson *lesson_copy(const Lesson *lesson)
{
    Lesson *copy = lesson_new();
    copy->title = g_strdup(lesson->title);
    for (int i = 0; i < (int)lesson->steps->len; i++) {
        const LessonStep *old = lesson_step(lesson, i), step = lesson_step_on(old, old->document, &old->view);
        g_array_append_val(copy->steps, step);
    }
    return copy;
}
