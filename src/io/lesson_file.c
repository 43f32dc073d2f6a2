#include "io/lesson_file.h"

#include "base/error.h"
#include "io/input.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <stdlib.h>

#define SHIPPED_FOLDER "/org/flatdg/FlatDG/lessons/"

/* Compiled from lessons.gresource.xml. */
GResource *shipped_lessons_get_resource(void);

/* Their names begin with their numbers. */
static int by_number(const void *a, const void *b)
{
    return (int)(g_ascii_strtoll(*(char *const *)a, NULL, 10) - g_ascii_strtoll(*(char *const *)b, NULL, 10));
}

static void translate(char **words)
{
    g_autofree char *english = *words;
    *words = english ? g_strdup(_(english)) : NULL;
}

static Lesson *translated(Lesson *lesson)
{
    translate(&lesson->title);
    for (guint i = 0; i < lesson->steps->len; i++) {
        LessonStep *step = &g_array_index(lesson->steps, LessonStep, i);
        translate(&step->title);
        translate(&step->text);
        translate(&step->task);
    }
    return lesson;
}

GPtrArray *lessons_shipped(void)
{
    GResource *resource = shipped_lessons_get_resource();
    g_auto(GStrv) names = g_resource_enumerate_children(resource, SHIPPED_FOLDER, 0, NULL);
    qsort(names, g_strv_length(names), sizeof *names, by_number);
    GPtrArray *lessons = g_ptr_array_new_with_free_func((GDestroyNotify)lesson_unref);
    for (char **name = names; *name; name++) {
        g_autofree char *path = g_strconcat(SHIPPED_FOLDER, *name, NULL);
        g_autoptr(GBytes) bytes = g_resource_lookup_data(resource, path, 0, NULL);
        g_autoptr(GError) error = NULL;
        Lesson *lesson = lesson_file_parse(bytes, path, NULL, &error);
        if (lesson)
            g_ptr_array_add(lessons, translated(lesson));
        else
            g_warning("%s", error->message);
    }
    return lessons;
}

static Project *open_step(const LessonStep *step, int *target, Progress *progress, GError **error)
{
    g_autoptr(Project) project =
        step->document ? project_new(step->document) : input_open(step->input, progress, error);
    if (step->document)
        project->view = step->view;
    if (!project || !lesson_step_apply(step, project, error))
        return NULL;
    *target = lesson_step_target(step, project->document);
    if (*target != NONE || step->look_index == NONE)
        return g_steal_pointer(&project);
    error_set(error, ERROR_FILE, _("The mesh has nothing of that kind with the number %d to inspect."),
              step->look_index);
    return NULL;
}

Project *lesson_open_step(const Lesson *lesson, int index, int *target, Progress *progress, GError **error)
{
    Project *project = open_step(lesson_step(lesson, index), target, progress, error);
    if (!project)
        g_prefix_error(error, _("Step %d of “%s”: "), index + 1, lesson->title);
    return project;
}

static LessonStep step_holding(const LessonStep *like, const Project *project, int target)
{
    LessonStep step = lesson_step_on(like, project->document, &project->view);
    step.study_exponents = project->study_exponents;
    if (project->study_exponents)
        step.study_levels = project->study_levels;
    step.look_index = target;
    if (target == NONE && step.look != LOOK_ALONG_LINE)
        step.look = LOOK_NOWHERE;
    return step;
}

Lesson *lesson_self_contained(const Lesson *lesson, Progress *progress, GError **error)
{
    g_autoptr(Lesson) whole = lesson_new();
    whole->title = g_strdup(lesson->title);
    whole->path = g_strdup(lesson->path);
    const int n_steps = (int)lesson->steps->len;
    for (int i = 0; i < n_steps; i++) {
        int target = NONE;
        g_autoptr(Project) project = progress_step(progress, _("Opening"), (double)i / n_steps, error)
                                         ? lesson_open_step(lesson, i, &target, progress, error)
                                         : NULL;
        if (!project)
            return NULL;
        const LessonStep step = step_holding(lesson_step(lesson, i), project, target);
        g_array_append_val(whole->steps, step);
    }
    return g_steal_pointer(&whole);
}
