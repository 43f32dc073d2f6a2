#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/problem_options.h"
#include "cli/report.h"

#include <glib/gi18n.h>
#include <stdio.h>

/* What was picked by hand belongs to the problem, not to the mesh. */
static JsonArray *groups_as_json(const MeshGroups *groups)
{
    JsonArray *array = json_array_new();
    for (int i = 0; i < groups->count; i++) {
        const MeshGroup *group = &groups->groups[i];
        if (group->is_by_hand)
            continue;
        JsonObject *entry = json_object_new();
        json_object_set_string_member(entry, "name", group->name);
        json_object_set_int_member(entry, "tag", group->tag);
        json_object_set_string_member(entry, "kind", group->kind == GROUP_OF_CELLS ? "cells" : "facets");
        json_object_set_int_member(entry, "count", group->n_members);
        json_array_add_object_element(array, entry);
    }
    return array;
}

static void print_groups(const MeshGroups *groups)
{
    for (int i = 0; i < groups->count; i++) {
        const MeshGroup *group = &groups->groups[i];
        const int count = group->n_members;
        if (group->is_by_hand)
            continue;
        printf(group->kind == GROUP_OF_CELLS
                   ? ngettext("Group %d, “%s”: %d cell\n", "Group %d, “%s”: %d cells\n", count)
                   : ngettext("Group %d, “%s”: %d facet\n", "Group %d, “%s”: %d facets\n", count),
               group->tag, group->name, count);
    }
}

bool command_info(char **argv, GError **error)
{
    gboolean as_json = FALSE;
    ProblemOptions options = {0};
    const GOptionEntry entries[] = {OPTION_JSON(&as_json), OPTION_WELD(&options.weld),
                                    OPTION_STITCH(&options.stitch), G_OPTION_ENTRY_NULL};
    g_autofree char *input = arguments_parse(argv, _("Describe a mesh"), entries, NULL, error);
    g_autoptr(Project) project = input ? problem_options_open(&options, input, error) : NULL;
    if (!project)
        return false;

    g_autoptr(JsonObject) report = report_mesh(project->document->mesh, project->warnings);
    if (as_json) {
        json_object_set_array_member(report, "groups", groups_as_json(project->document->groups));
        report_print_json(report);
    } else {
        report_print_text(report);
        print_groups(project->document->groups);
    }
    return true;
}
