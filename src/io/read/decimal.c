#include "io/read/decimal.h"

#include <glib.h>

enum { MAX_DIGITS = 19, MAX_POWER_OF_FIVE = 27, HUGE_EXPONENT = 100000 };

/* digits · 10^exponent */
typedef struct {
    guint64 digits; /* meaningless if n_significant exceeds MAX_DIGITS */
    gint64 n_significant, exponent;
} Decimal;

static bool is_digit_at(const char *at, const char *end)
{
    return at < end && *at >= '0' && *at <= '9';
}

static const char *take_digits(const char *at, const char *end, Decimal *decimal)
{
    while (decimal->n_significant == 0 && at < end && *at == '0')
        at++;
    const char *first = at;
    guint64 digits = decimal->digits;
    for (; is_digit_at(at, end); at++)
        digits = 10 * digits + (*at - '0');
    decimal->digits = digits;
    decimal->n_significant += at - first;
    return at;
}

static const char *take_exponent(const char *at, const char *end, Decimal *decimal)
{
    if (end - at < 2 || (*at != 'e' && *at != 'E' && *at != 'd' && *at != 'D'))
        return at;
    const char *next = at + 1 + (at[1] == '-' || at[1] == '+');
    if (!is_digit_at(next, end))
        return at;
    int exponent = 0;
    for (; is_digit_at(next, end); next++)
        exponent = MIN(10 * exponent + (*next - '0'), HUGE_EXPONENT);
    decimal->exponent += at[1] == '-' ? -exponent : exponent;
    return next;
}

/* Much faster than ldexp(). */
static inline double power_of_two(int exponent)
{
    const union {
        guint64 bits;
        double value;
    } power = {(guint64)(exponent + 1023) << 52};
    return power.value;
}

/* m / 10^k = (m / 5^k) 2^−k. The integer quotient has 63 bits or more, and its last bit is set if there is a
 * remainder, so the one rounding to 53 bits is the right one. */
static bool convert_quickly(Decimal decimal, double *value)
{
    if (decimal.n_significant > MAX_DIGITS || decimal.exponent > 0 || decimal.exponent < -MAX_POWER_OF_FIVE)
        return false;
    if (decimal.digits == 0 || decimal.exponent == 0) {
        *value = (double)decimal.digits;
        return true;
    }
#ifdef __SIZEOF_INT128__
    guint64 divisor = 1, square = 5;
    for (gint64 k = -decimal.exponent; k > 0; k /= 2, square *= square)
        divisor *= k % 2 ? square : 1;
    const int up = __builtin_clzll(decimal.digits), down = __builtin_clzll(divisor);
    const __uint128_t dividend = (__uint128_t)(decimal.digits << up) << 63;
    const guint64 quotient = (guint64)(dividend / (divisor << down));
    const bool has_remainder = (__uint128_t)quotient * (divisor << down) != dividend;
    *value = (double)(quotient | has_remainder) * power_of_two((int)decimal.exponent + down - up - 63);
    return true;
#else
    return false;
#endif
}

static double convert_slowly(const char *text, const char *end)
{
    g_autofree char *plain = g_strndup(text, end - text);
    return g_ascii_strtod(g_strdelimit(g_strdelimit(plain, "dD", 'e'), ",", '.'), NULL);
}

const char *decimal_parse(const char *text, const char *end, double *value, bool *saw_comma)
{
    const char *first = text + (text < end && (*text == '-' || *text == '+'));
    Decimal decimal = {0};
    const char *at = take_digits(first, end, &decimal);
    bool has_digits = at > first;
    if (at < end && (*at == '.' || (*at == ',' && has_digits && is_digit_at(at + 1, end)))) {
        *saw_comma = *saw_comma || *at == ',';
        const char *fraction = at + 1;
        at = take_digits(fraction, end, &decimal);
        decimal.exponent = fraction - at;
        has_digits = has_digits || at > fraction;
    }
    if (!has_digits)
        return text;
    at = take_exponent(at, end, &decimal);
    if (!convert_quickly(decimal, value))
        *value = convert_slowly(first, at);
    if (*text == '-')
        *value = -*value;
    return at;
}
