#include "fem/velocity.h"

#include "base/error.h"
#include "base/number.h"

#include <glib/gi18n.h>
#include <string.h>

static int depth_change(char letter)
{
    return (letter == '(' || letter == '[' || letter == '{') -
           (letter == ')' || letter == ']' || letter == '}');
}

static bool is_all_in_brackets(const char *text)
{
    int depth = 0;
    for (const char *at = text; *at; at++) {
        depth += depth_change(*at);
        if (depth <= 0)
            return at > text && at[1] == '\0';
    }
    return false;
}

/* Outside a pair of brackets round the whole, a comma between digits is more likely a decimal one, and is
 * refused. */
GStrv velocity_split(const char *text)
{
    g_autofree char *copy = g_strstrip(g_strdup(text));
    const bool is_bracketed = is_all_in_brackets(copy), has_semicolon = strchr(copy, ';') != NULL;
    int depth = 0;
    for (char *at = copy; *at && !has_semicolon; at++) {
        depth += depth_change(*at);
        const bool is_decimal =
            !is_bracketed && at > copy && g_ascii_isdigit(at[-1]) && g_ascii_isdigit(at[1]);
        if (*at == ',' && depth == is_bracketed && !is_decimal)
            *at = ';';
    }
    const bool sheds_brackets = is_bracketed && strchr(copy, ';');
    if (sheds_brackets)
        copy[strlen(copy) - 1] = '\0';
    return g_strsplit(copy + sheds_brackets, ";", -1);
}

static bool has_bare_comma(const char *text)
{
    int depth = 0;
    for (const char *at = text; *at; at++) {
        depth += depth_change(*at);
        if (*at == ',' && depth == 0)
            return true;
    }
    return false;
}

bool velocity_parse(const char *text, FormulaConstants constants, Velocity *velocity, GError **error)
{
    g_auto(GStrv) parts = velocity_split(text);
    const int count = (int)g_strv_length(parts);
    if (count > MAX_DIM)
        return fail(error, ERROR_FORMULA, _("A velocity has at most three components, as in “%s”."),
                    "1; 0.5; 0");
    g_auto(Velocity) parsed = {0};
    for (; parsed.count < count; parsed.count++) {
        parsed.components[parsed.count] =
            formula_parse_with(g_strstrip(parts[parsed.count]), constants, error);
        if (parsed.components[parsed.count])
            continue;
        if (has_bare_comma(parts[parsed.count])) {
            g_clear_error(error);
            return fail(
                error, ERROR_FORMULA,
                _("Put “;” between the components, and write decimals with a decimal point, as in “%s”."),
                "1; 0.5");
        }
        if (count > 1)
            g_prefix_error(error, _("Component %d: "), parsed.count + 1);
        return false;
    }
    velocity_clear(velocity);
    *velocity = velocity_copy(&parsed);
    return true;
}

Velocity velocity_copy(const Velocity *velocity)
{
    for (int axis = 0; axis < velocity->count; axis++)
        formula_ref(velocity->components[axis]);
    return *velocity;
}

void velocity_clear(Velocity *velocity)
{
    for (int axis = 0; axis < velocity->count; axis++)
        formula_unref(velocity->components[axis]);
    *velocity = (Velocity){0};
}

Vec3 velocity_at(const Velocity *velocity, Vec3 point)
{
    Vec3 value = vec3(0, 0, 0);
    for (int axis = 0; axis < velocity->count; axis++)
        value.axis[axis] = formula_at(velocity->components[axis], point);
    return value;
}

bool velocity_is_zero(const Velocity *velocity)
{
    for (int axis = 0; axis < velocity->count; axis++)
        if (!formula_is_constant(velocity->components[axis]) ||
            formula_at(velocity->components[axis], vec3(0, 0, 0)) != 0)
            return false;
    return true;
}

Vec3 *velocity_at_vertices(const Velocity *velocity, const Mesh *mesh, GError **error)
{
    static const char *const examples[MAX_DIM] = {"1", "1; 0.5", "1; 0.5; 0"};
    if (velocity->count != mesh->dim) {
        error_set(error, ERROR_FORMULA, _("In %dD the velocity has one component for each axis, as in “%s”."),
                  mesh->dim, examples[mesh->dim - 1]);
        return NULL;
    }
    g_autofree Vec3 *values = g_new0(Vec3, mesh->n_vertices + 1);
    g_autofree double *component = g_new0(double, mesh->n_vertices + 1);
    for (int axis = 0; axis < mesh->dim; axis++) {
        formula_evaluate(velocity->components[axis], mesh->points, mesh->n_vertices, component);
        for (int v = 0; v < mesh->n_vertices; v++) {
            values[v].axis[axis] = component[v];
            if (isfinite(component[v]))
                continue;
            error_set(error, ERROR_FORMULA, _("%s is not finite at %s."), _("The velocity b"),
                      number_point(mesh->points[v], mesh->dim).text);
            return NULL;
        }
    }
    return g_steal_pointer(&values);
}
