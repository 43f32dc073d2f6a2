#include "io/lesson_file.h"

#include "io/input.h"
#include "io/read/file_bytes.h"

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
        Lesson *lesson = lesson_parse(bytes, path, &error);
        if (lesson)
            g_ptr_array_add(lessons, lesson);
        else
            g_warning("%s", error->message);
    }
    return lessons;
}

Lesson *lesson_file_read(const char *path, Progress *progress, GError **error)
{
    g_autoptr(GBytes) raw = file_bytes_read(path, progress, error);
    g_autoptr(GBytes) bytes = raw ? file_bytes_decode(raw, path, error) : NULL;
    return bytes ? lesson_parse(bytes, path, error) : NULL;
}

Project *lesson_open_step(const Lesson *lesson, int index, int *target, Progress *progress, GError **error)
{
    const LessonStep *step = lesson_step(lesson, index);
    g_autoptr(Project) project = input_open(step->input, progress, error);
    if (!project || !lesson_step_apply(step, project, error)) {
        g_prefix_error(error, _("Step %d of “%s”: "), index + 1, lesson->title);
        return NULL;
    }
    *target = lesson_step_target(step, project->document);
    return g_steal_pointer(&project);
}
