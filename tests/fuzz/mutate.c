/* mutate TARGET ROUNDS FILE…  damages each file ROUNDS times, always in the same ways, and prints how many of
 * the results were accepted and refused. With only the target "project", "page" or "lesson" it prints a seed.
 */
#include "fuzz/targets.h"

#include <stdio.h>
#include <string.h>

static void damage(GString *text, GRand *random)
{
    static const char *const words[] = {
        "-1", "0", "2147483647", "99999999999999999999", "1e308",  "nan", "\n",
        " ",  "#", "\"",         "\xff\xff\xff\x7f",     "1e-320", "4"};
    const int length = (int)text->len, at = g_rand_int_range(random, 0, length);
    const int span = g_rand_int_range(random, 1, MIN(length - at, 24) + 1);
    g_autofree char *piece = g_memdup2(text->str + at, span);
    switch (g_rand_int_range(random, 0, 6)) {
    case 0:
        text->str[at] = (char)g_rand_int(random);
        break;
    case 1:
        text->str[at] = (char)g_rand_int_range(random, '0', '9' + 1);
        break;
    case 2:
        g_string_erase(text, at, span);
        break;
    case 3:
        g_string_insert_len(text, g_rand_int_range(random, 0, length), piece, span);
        break;
    case 4:
        g_string_insert(g_string_erase(text, at, 1), at,
                        words[g_rand_int_range(random, 0, G_N_ELEMENTS(words))]);
        break;
    default:
        g_string_truncate(text, at);
    }
}

int main(int argc, char **argv)
{
    g_assert_cmpint(argc, >, 1);
    if (argc == 2) {
        g_autoptr(GBytes) seed = fuzz_seed(argv[1]);
        return fwrite(g_bytes_get_data(seed, NULL), g_bytes_get_size(seed), 1, stdout) != 1;
    }
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int counts[2] = {0};
    for (int i = 3; i < argc; i++) {
        g_autofree char *seed = NULL;
        gsize length = 0;
        g_assert_true(g_file_get_contents(argv[i], &seed, &length, NULL));
        g_assert_true(fuzz_one(argv[1], (const guint8 *)seed, length));
        for (gint64 left = g_ascii_strtoll(argv[2], NULL, 10); left > 0; left--) {
            g_autoptr(GString) text = g_string_new_len(seed, (gssize)length);
            for (int n = g_rand_int_range(random, 1, 4); n > 0 && text->len > 0; n--)
                damage(text, random);
            counts[fuzz_one(argv[1], (const guint8 *)text->str, text->len)]++;
        }
    }
    printf("%d %d\n", counts[true], counts[false]);
    return 0;
}
