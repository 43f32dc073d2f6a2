/* The scanner's numbers, as text and as bytes. */
#include "base/memory.h"
#include "io/read/decimal.h"
#include "io/read/scan_space.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

enum { MAX_ENTRIES = 400 * 1000 * 1000 };

static bool ends_token(const Scanner *in, const char *at)
{
    return at == in->end || is_space(*at) || *at == '#';
}

/* As C, Fortran and old Windows libraries print them. */
static bool is_not_finite(Word word)
{
    if (word_begins(word, "-") || word_begins(word, "+"))
        word = (Word){word.text + 1, word.length - 1};
    return word_is(word, "nan") || word_begins(word, "nan(") || word_is(word, "inf") ||
           word_is(word, "infinity") || word_begins(word, "1.#");
}

bool scan_has_number(Scanner *in)
{
    const Word word = scan_peek(in);
    double value = 0;
    return decimal_parse(word.text, in->end, &value, &(bool){false}) > word.text || is_not_finite(word);
}

static double scan_text_real(Scanner *in, const char *wanted)
{
    scan_skip_space(in);
    in->token = in->at;
    double value = 0;
    const char *after = decimal_parse(in->at, in->end, &value, &in->has_decimal_comma);
    if (after == in->at || !ends_token(in, after) || (after < in->end && *after == '#' && after[-1] == '.')) {
        if (is_not_finite(scan_word(in)))
            return NAN;
        scan_fail_expecting(in, _(wanted));
        return 0;
    }
    in->at = after;
    return value;
}

static gint64 as_integer(Scanner *in, double value)
{
    if (value == floor(value) && fabs(value) <= 0x1p53)
        return (gint64)value;
    scan_fail_expecting(in, _("a whole number"));
    return 0;
}

gint64 scan_integer(Scanner *in)
{
    const int safe_digits = 18;
    scan_skip_space(in);
    const char *at = in->token = in->at, *last = at + MIN(safe_digits, in->end - at);
    gint64 value = 0;
    for (; at < last && *at >= '0' && *at <= '9'; at++)
        value = 10 * value + (*at - '0');
    if (at > in->at && ends_token(in, at)) {
        in->at = at;
        return value;
    }
    /* It has a sign, or is written 1.0e+00 as by numpy and MATLAB. */
    const double real = scan_text_real(in, N_("a whole number"));
    return as_integer(in, memchr(in->token, ',', in->at - in->token) ? NAN : real);
}

size_t scalar_size(Scalar type)
{
    static const size_t sizes[] = {1, 1, 2, 2, 4, 4, 8, 8, [SCALAR_FLOAT32] = 4, [SCALAR_FLOAT64] = 8};
    return sizes[type];
}

static guint64 scan_bits(Scanner *in, size_t size)
{
    scan_keep_pace(in);
    in->token = in->at;
    in->has_binary = true;
    if ((size_t)(in->end - in->at) < size) {
        scan_fail_cut_short(in);
        return 0;
    }
    const bool is_big_endian = (G_BYTE_ORDER == G_BIG_ENDIAN) != in->is_swapped;
    guint64 bits = 0;
    for (size_t i = 0; i < size; i++)
        bits = bits << 8 | (guint8)in->at[is_big_endian ? i : size - 1 - i];
    in->at += size;
    return bits;
}

static gint64 scan_binary_integer(Scanner *in, Scalar type)
{
    const guint64 bits = scan_bits(in, scalar_size(type));
    return type == SCALAR_INT8    ? (gint8)bits
           : type == SCALAR_INT16 ? (gint16)bits
           : type == SCALAR_INT32 ? (gint32)bits
                                  : (gint64)bits;
}

double scan_real_as(Scanner *in, Scalar type)
{
    if (!in->is_binary)
        return scan_text_real(in, N_("a number"));
    if (type < SCALAR_FLOAT32)
        return (double)scan_binary_integer(in, type);
    const guint64 bits = scan_bits(in, scalar_size(type));
    const union {
        guint32 bits;
        float value;
    } narrow = {(guint32)bits};
    const union {
        guint64 bits;
        double value;
    } wide = {bits};
    return type == SCALAR_FLOAT32 ? narrow.value : wide.value;
}

gint64 scan_integer_as(Scanner *in, Scalar type)
{
    if (!in->is_binary)
        return scan_integer(in);
    return type < SCALAR_FLOAT32 ? scan_binary_integer(in, type) : as_integer(in, scan_real_as(in, type));
}

int scan_bounded(Scanner *in, Scalar type, int lowest, int highest)
{
    const gint64 value = scan_integer_as(in, type);
    if (value >= lowest && value <= highest)
        return (int)value;
    scan_fail(in, _("Expected a number from %d to %d, but found %lld. Correct it, or export the mesh again."),
              lowest, highest, (long long)value);
    return lowest;
}

int scan_tag(Scanner *in)
{
    return scan_bounded(in, SCALAR_INT32, -G_MAXINT, G_MAXINT);
}

void scan_skip(Scanner *in, Scalar type, gint64 count)
{
    for (gint64 i = 0; i < count && scan_ok(in); i++)
        scan_real_as(in, type);
}

int scan_check_count(Scanner *in, gint64 count, int bytes_each)
{
    g_autoptr(GError) error = NULL;
    if (count < 0) {
        scan_fail_expecting(in, _("a count"));
    } else if ((double)count * bytes_each > (double)(in->end - in->at) + 1) {
        in->token = in->end;
        scan_fail(in,
                  _("The file ends too early for the count of %lld that it announces; it may be truncated. "
                    "Copy or export it again."),
                  (long long)count);
    } else if (count > MAX_ENTRIES) {
        scan_fail(in,
                  ngettext("This list has %lld entry; the limit is %d. Use a coarser mesh.",
                           "This list has %lld entries; the limit is %d. Use a coarser mesh.", count),
                  (long long)count, MAX_ENTRIES);
    } else if (!memory_check(2.0 * sizeof(double) * count, &error)) {
        scan_fail(in, "%s", error->message);
    }
    return scan_ok(in) ? (int)count : 0;
}

int scan_count(Scanner *in, Scalar type, int bytes_each)
{
    return scan_check_count(in, scan_integer_as(in, type), bytes_each);
}
