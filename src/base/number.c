#include "base/number.h"

#include <string.h>

NumberText number_short(double value, int digits)
{
    NumberText number;
    char format[8];
    g_snprintf(format, sizeof format, "%%.%dg", digits);
    g_ascii_formatd(number.text, sizeof number.text, format, value);
    return number;
}

NumberText number_exact(double value)
{
    for (int digits = 15; digits < 17; digits++) {
        const NumberText number = number_short(value, digits);
        if (g_ascii_strtod(number.text, NULL) == value)
            return number;
    }
    return number_short(value, 17);
}

static void append(NumberText *number, const char *text)
{
    g_strlcat(number->text, text, sizeof number->text);
}

static void append_power_of_ten(NumberText *number, int exponent)
{
    static const char *const superscripts[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    char digits[16];
    g_snprintf(digits, sizeof digits, "%d", exponent);
    append(number, "10");
    for (const char *digit = digits; *digit; digit++)
        append(number, *digit == '-' ? "⁻" : superscripts[*digit - '0']);
}

NumberText number_power_of_ten(int exponent)
{
    NumberText number = {""};
    append_power_of_ten(&number, exponent);
    return number;
}

NumberText number_pretty(double value, int digits)
{
    NumberText number = {""};
    if (value < 0)
        append(&number, "−");
    const double size = g_ascii_strtod(number_short(fabs(value), digits).text, NULL);
    if (size == 0 || !isfinite(size) || (size >= 1e-3 && size < 1e5)) {
        append(&number, isinf(size) ? "∞" : number_short(size, MAX(digits, 6)).text);
        return number;
    }

    char scientific[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(scientific, sizeof scientific, "%.14e", size);
    char *exponent = strchr(scientific, 'e');
    *exponent++ = '\0';
    const double mantissa = g_ascii_strtod(scientific, NULL);
    if (mantissa != 1) {
        append(&number, number_short(mantissa, digits).text);
        append(&number, "·");
    }
    append_power_of_ten(&number, (int)g_ascii_strtoll(exponent, NULL, 10));
    return number;
}

NumberText number_range(Range range, int digits)
{
    const double size = fmax(fabs(range.low), fabs(range.high));
    const double step = isnormal(size) ? pow(10, floor(log10(size)) + 1 - digits) : 1;
    NumberText result;
    g_snprintf(result.text, sizeof result.text, "%s…%s",
               number_pretty(round(range.low / step) * step + 0.0, digits).text,
               number_pretty(round(range.high / step) * step + 0.0, digits).text);
    return result;
}

NumberText number_times(double share)
{
    const double step = pow(10, floor(log10(share)) - 1);
    return share < 1e6 ? number_count((gint64)(round(share / step) * step)) : number_pretty(share, 2);
}

NumberText number_percent(double share)
{
    const double percent = 100 * share;
    NumberText number = share >= MANY_TIMES ? number_times(share)
                        : percent >= 10     ? number_count((gint64)round(percent))
                                            : number_pretty(percent, 2);
    append(&number, share >= MANY_TIMES ? "\u00a0×" : "\u00a0%");
    return number;
}

NumberText number_count(gint64 count)
{
    char digits[24];
    const int length = g_snprintf(digits, sizeof digits, "%" G_GINT64_FORMAT, count);
    NumberText number = {""};
    for (int i = 0; i < length; i++) {
        if (length > 4 && i > 0 && (length - i) % 3 == 0)
            append(&number, "\u202f");
        append(&number, (char[]){digits[i], '\0'});
    }
    return number;
}

NumberText number_point(Vec3 point, int dim)
{
    NumberText number = {""};
    append(&number, dim == 1 ? "x = " : "(");
    for (int k = 0; k < dim; k++) {
        append(&number, k > 0 ? ", " : "");
        /* Far from the origin, the digits before the point do not tell neighbours apart. */
        const int whole_digits =
            fabs(point.axis[k]) >= 10 && fabs(point.axis[k]) < 1e10 ? (int)log10(fabs(point.axis[k])) : 0;
        append(&number, number_short(point.axis[k], 6 + whole_digits).text);
    }
    append(&number, dim == 1 ? "" : ")");
    return number;
}

bool number_parse(const char *text, double *value)
{
    g_autoptr(GString) plain = g_string_new(text);
    g_string_replace(plain, "−", "-", 0);
    const char *start = g_strstrip(plain->str);
    char *end = NULL;
    const double parsed = g_ascii_strtod(start, &end);
    if (end == start || *end != '\0' || !isfinite(parsed))
        return false;
    *value = parsed;
    return true;
}

bool number_parse_typed(const char *text, double *value)
{
    g_autofree char *with_point = g_strdelimit(g_strdup(text), ",", '.');
    return number_parse(with_point, value);
}
