#include "io/write/output.h"

#include "base/atomic_file.h"
#include "base/number.h"

#include <glib/gi18n.h>

Output output_new(Progress *progress)
{
    return (Output){.text = g_string_new(""), .progress = progress};
}

void output_clear(Output *out)
{
    g_string_free(out->text, TRUE);
    g_clear_error(&out->error);
}

bool output_goes_on(Output *out, int index, int count)
{
    const int lines_per_report = 1 << 14;
    if (out->error || index >= count)
        return false;
    return index % lines_per_report != 0 ||
           progress_step(out->progress, _("Writing"), (double)index / count, &out->error);
}

void output_integer(Output *out, int value, char after)
{
    char digits[16];
    g_string_append_len(out->text, digits, g_snprintf(digits, sizeof digits, "%d%c", value, after));
}

void output_real(Output *out, double value, char after)
{
    g_string_append(out->text, number_exact(value).text);
    g_string_append_c(out->text, after);
}

void output_point(Output *out, Vec3 point)
{
    output_real(out, point.x, ' ');
    output_real(out, point.y, ' ');
    output_real(out, point.z, '\n');
}

bool output_save(Output *out, const char *path, GError **error)
{
    if (!out->error)
        return atomic_file_write(path, out->text->str, out->text->len, error);
    g_propagate_error(error, g_steal_pointer(&out->error));
    return false;
}
