/* What is said of a web page's size. */
#include "base/error.h"
#include "render/web/size.h"

#include <string.h>

static void test_a_small_page_gets_no_advice(void)
{
    const WebSize size = {2.5e6, 1e5};
    g_assert_null(web_size_advice(size, 25));
    g_assert_cmpint(web_size_fewer_stops(size, 25), ==, 25);
}

static void test_as_many_stops_as_fit_are_offered(void)
{
    const WebSize size = {2e6, 4e5};
    g_assert_cmpint(web_size_fewer_stops(size, 25), ==, 7);
    g_autofree char *advice = web_size_advice(size, 25);
    g_assert_cmpstr(advice, ==,
                    "The page takes about 12 MB, and above 5 MB a phone is slow to fetch it. With 7 stops of "
                    "the slider it takes about 4.8 MB.");
}

static void test_stops_are_not_offered_where_they_do_not_help(void)
{
    g_autofree char *still = web_size_advice((WebSize){8e6, 0}, 25),
                    *heavy = web_size_advice((WebSize){8e6, 1e6}, 25);
    g_assert_null(strstr(still, "stops"));
    g_assert_nonnull(
        strstr(heavy, "With 4 stops of the slider it takes about 12 MB, and with a coarser mesh less."));
}

static void test_the_limit(void)
{
    g_autoptr(GError) error = NULL;
    g_assert_true(web_size_check((WebSize){50e6, 2e6}, 25, NULL));
    g_assert_false(web_size_check((WebSize){50e6, 2e6}, 26, &error));
    g_assert_error(error, FLATDG_ERROR, ERROR_LIMIT);
    g_assert_nonnull(strstr(error->message, "about 102 MB, but the limit is 100 MB"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/size/small", test_a_small_page_gets_no_advice);
    g_test_add_func("/size/fewer-stops", test_as_many_stops_as_fit_are_offered);
    g_test_add_func("/size/no-help", test_stops_are_not_offered_where_they_do_not_help);
    g_test_add_func("/size/limit", test_the_limit);
    return g_test_run();
}
