#include "render/plot/ticks.h"

static void add_tick(Ticks *ticks, double value, NumberText label)
{
    if (ticks->count == MAX_TICKS)
        return;
    ticks->values[ticks->count] = value;
    ticks->labels[ticks->count++] = label;
    ticks->longest_label = MAX(ticks->longest_label, (int)g_utf8_strlen(label.text, -1));
}

/* …, 0.5, 1, 2, 5, 10, … for index …, −1, 0, 1, 2, 3, … */
static double round_number(int index)
{
    static const double mantissas[] = {1, 2, 5};
    const int decade = (int)floor(index / 3.0);
    return mantissas[index - 3 * decade] * pow(10, decade);
}

static const double slack = 1e-6;

static double count_multiples(Range range, double step)
{
    return floor(range.high / step + slack) - ceil(range.low / step - slack) + 1;
}

Ticks ticks_linear(Range range, double most)
{
    Ticks ticks = {0};
    const double span = range.high - range.low;
    if (!(span > 1e-300 && span < 1e300))
        return ticks;
    int index = 3 * (int)ceil(log10(span));
    while (count_multiples(range, round_number(index)) < 2 ||
           count_multiples(range, round_number(index - 1)) <= fmin(most, MAX_TICKS))
        index--;
    ticks.step = round_number(index);

    const double largest = fmax(fabs(range.low), fabs(range.high));
    const int digits = CLAMP((int)ceil(log10(largest / ticks.step)) + 2, 1, 15);
    const double first = ceil(range.low / ticks.step - slack);
    for (int i = 0; i < fmin(count_multiples(range, ticks.step), MAX_TICKS); i++) {
        const double value = (first + i) * ticks.step;
        add_tick(&ticks, value, number_pretty(value, digits));
    }
    return ticks;
}

Ticks ticks_logarithmic(Range range, double most)
{
    const Range decades = {log10(range.low), log10(range.high)};
    Ticks ticks = {.step = fmax(1, ceil((decades.high - decades.low) / fmax(most - 1, 1)))};
    while (ticks.step > 1 && count_multiples(decades, ticks.step) < 2)
        ticks.step--;
    if (decades.high - decades.low > fmin(2.5, most / 3) && count_multiples(decades, ticks.step) >= 2) {
        const int first = (int)ceil(decades.low / ticks.step - slack);
        for (int i = 0; i < count_multiples(decades, ticks.step); i++)
            add_tick(&ticks, pow(10, (first + i) * ticks.step),
                     number_power_of_ten((int)((first + i) * ticks.step)));
        return ticks;
    }
    for (int index = 3 * (int)floor(decades.low); round_number(index) <= range.high; index++)
        if (round_number(index) >= range.low)
            add_tick(&ticks, round_number(index), number_pretty(round_number(index), 1));
    return ticks.count >= 2 ? ticks : ticks_linear(range, fmin(most, 4));
}

Ticks ticks_that_fit(Range range, double length, double character_width)
{
    const int most = 7, gap_in_characters = 2;
    Ticks ticks = {0};
    for (int count = most; count >= 2; count--) {
        ticks = ticks_linear(range, count);
        if (length * ticks.step / (range.high - range.low) >=
            (ticks.longest_label + gap_in_characters) * character_width)
            break;
    }
    return ticks;
}

/* Counted up from the floor, so that it has a tick. */
static Ticks ticks_from_floor(Range range, double most)
{
    const int first = (int)lround(log10(range.low)),
              n_decades = (int)floor(log10(range.high) + slack) - first;
    Ticks ticks = {.step = fmax(1, ceil(n_decades / fmax(floor(most) - 1, 1)))};
    for (int decade = 0; decade <= n_decades; decade += (int)ticks.step) {
        NumberText label;
        g_snprintf(label.text, sizeof label.text, "%s%.40s", decade == 0 ? "≤\u202f" : "",
                   number_power_of_ten(first + decade).text);
        add_tick(&ticks, pow(10, first + decade), label);
    }
    return ticks;
}

Ticks ticks_of_scale(Scale scale, double most)
{
    if (!scale.is_logarithmic)
        return ticks_linear(scale.range, most);
    const double decades = log10(scale.range.low);
    return scale.has_floor && fabs(decades - round(decades)) < slack ? ticks_from_floor(scale.range, most)
                                                                     : ticks_logarithmic(scale.range, most);
}

Range range_with_width(Range range, bool may_be_negative)
{
    const double size = fmax(fabs(range.low), fabs(range.high));
    if (range_width(range) > 1e-14 * size + 1e-290)
        return range;
    if (size < 1e-290)
        return (Range){may_be_negative ? -1 : 0, 1};
    return (Range){range.low - size / 2, range.high + size / 2};
}
