#include "model/project.h"

Project *project_new(const Document *document)
{
    Project *project = g_new0(Project, 1);
    project->document = document_ref(document);
    project->view = view_default();
    project->warnings = g_ptr_array_new_with_free_func(g_free);
    return project;
}

void project_withdraw_warning(Project *project, const char *text)
{
    guint index = 0;
    if (text && g_ptr_array_find_with_equal_func(project->warnings, text, g_str_equal, &index))
        g_ptr_array_remove_index(project->warnings, index);
}

void project_free(Project *project)
{
    if (!project)
        return;
    document_unref(project->document);
    g_ptr_array_unref(project->warnings);
    g_free(project);
}
