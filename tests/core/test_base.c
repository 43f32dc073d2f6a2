#include "base/atomic_file.h"
#include "base/number.h"
#include "support/support.h"

#include <glib/gstdio.h>
#include <unistd.h>

static void test_numbers_ignore_the_locale(void)
{
    test_use_decimal_comma();
    g_assert_cmpstr(number_exact(0.1).text, ==, "0.1");
    g_assert_cmpstr(number_exact(0.1 + 0.2).text, ==, "0.30000000000000004");
    g_assert_cmpstr(number_pretty(6.9053e-4, 2).text, ==, "6.9·10⁻⁴");
    g_assert_cmpstr(number_pretty(-9.996e-13, 3).text, ==, "−10⁻¹²");
    g_assert_cmpstr(number_pretty(1234.5, 2).text, ==, "1200");
    g_assert_cmpstr(number_pretty(-0.0, 2).text, ==, "0");
    g_assert_cmpstr(number_count(812544).text, ==, "812\u202f544");
    g_assert_cmpstr(number_point(vec3(0.5, -2, 0), 2).text, ==, "(0.5, -2)");

    double value = 0;
    g_assert_true(number_parse(" −2.5e1 ", &value) && value == -25);
    g_assert_true(number_parse_typed("2,5", &value) && value == 2.5);
    const char *refused[] = {"2,5", "", "nan", "inf", "1e999", "3x"};
    for (size_t i = 0; i < G_N_ELEMENTS(refused); i++)
        g_assert_false(number_parse(refused[i], &value));
}

static void test_writing_keeps_links_and_permissions(void)
{
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *file = g_build_filename(folder, "file", NULL);
    g_autofree char *link = g_build_filename(folder, "link", NULL);
    g_assert_true(atomic_file_write(file, "old", 3, NULL));
    g_assert_true(g_chmod(file, 0640) == 0 && symlink(file, link) == 0);
    g_assert_true(atomic_file_write(link, "new", 3, NULL));

    g_autofree char *contents = NULL;
    GStatBuf status;
    g_assert_true(g_file_get_contents(file, &contents, NULL, NULL) && g_stat(file, &status) == 0);
    g_assert_cmpstr(contents, ==, "new");
    g_assert_cmpint(status.st_mode & 0777, ==, 0640);

    g_autoptr(GError) error = NULL;
    g_assert_false(atomic_file_write(folder, "x", 1, &error));
    assert_error_says(error, "folder");
    g_assert_true(g_remove(link) == 0 && g_remove(file) == 0 && g_rmdir(folder) == 0);
}

static void test_large_shares_are_multiples(void)
{
    g_assert_cmpstr(number_percent(9.4).text, ==, "940\u00a0%");
    g_assert_cmpstr(number_percent(9402.02).text, ==, "9400\u00a0×");
    g_assert_cmpstr(number_times(12.4).text, ==, "12");
    g_assert_cmpstr(number_times(3.14e7).text, ==, "3.1·10⁷");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/base/numbers-ignore-the-locale", test_numbers_ignore_the_locale);
    g_test_add_func("/base/writing-keeps-links-and-permissions", test_writing_keeps_links_and_permissions);
    g_test_add_func("/base/large-shares", test_large_shares_are_multiples);
    return g_test_run();
}
