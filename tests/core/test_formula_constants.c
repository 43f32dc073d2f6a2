#include "support/support.h"

static const Vec3 here = {.axis = {0.3, 0.7, 0.2}};
static const FormulaConstant items[] = {{(char *)"k", 2},   {(char *)"K", 3},  {(char *)"T_hot", 5},
                                        {(char *)"eps", 7}, {(char *)"κ", 11}, {(char *)"alpha", 13}};
static const FormulaConstants constants = {items, G_N_ELEMENTS(items)};

static Formula *parsed(const char *text)
{
    g_autoptr(GError) error = NULL;
    Formula *formula = formula_parse_with(text, constants, &error);
    g_assert_no_error(error);
    return formula;
}

static void test_values(void)
{
    const struct {
        const char *text;
        double value;
    } cases[] = {
        {"2k x", 1.2},
        {"k(1-x)", 1.4},
        {"K^k", 9},
        {"T_hot²", 25},
        {"2eps", 14},
        {"κπ", 11 * G_PI},
        {"alpha xy", 2.73},
        {"\\alpha\\kappa", 143},
        {"T_{hot} + T_\\mathrm{hot} + T_{\\text{hot}}", 15},
        {"\\sin k\\pi x", sin(0.6 * G_PI)},
        {"k.*x", 0.6},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Formula) formula = parsed(cases[i].text);
        g_test_message("%s", cases[i].text);
        assert_close(formula_at(formula, here), cases[i].value, 1e-15);
    }
    g_autofree char *reading = formula_readings_with("x/2k", constants, 2);
    g_assert_nonnull(strstr(reading, "x/(2k)"));
}

static void test_names(void)
{
    static const char *const good[] = {"k", "h",     "a", "T0", "T_hot", "alpha", "eps", "Bi",    "κ",  "ε",
                                       "r", "theta", "R", "Le", "x_0",   "x1",    "rx",  "x_max", "T₀", "df"};
    static const char *const bad[] = {"",   "x",   "Y",  "pi",  "π",   "E",   "sin",  "xy", "pix",
                                      "2k", "a b", "k;", "x_1", "erf", "and", "M_PI", "T_", "\xff"};
    for (size_t i = 0; i < G_N_ELEMENTS(good); i++)
        g_assert_true(formula_check_constant_name(good[i], NULL));
    for (size_t i = 0; i < G_N_ELEMENTS(bad); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(formula_check_constant_name(bad[i], &error));
        assert_error_says(error, "name");
    }
}

static void test_parameters_take_over_nothing(void)
{
    /* Even names that would be refused. */
    static const FormulaConstant rivals[] = {{(char *)"xy", 9}, {(char *)"pix", 9}, {(char *)"e1", 9},
                                             {(char *)"s", 9},  {(char *)"p", 9},   {(char *)"np", 9},
                                             {(char *)"x_1", 9}};
    const char *text = "xy + pix + 2e1 + sin(x) exp(y) + np.pi + x_1";
    g_autoptr(Formula) without = formula_parse(text, NULL);
    g_autoptr(Formula) with =
        formula_parse_with(text, (FormulaConstants){rivals, G_N_ELEMENTS(rivals)}, NULL);
    g_assert_true(without && formula_equal(with, without));

    static const FormulaConstant polar[] = {{(char *)"r", 2}, {(char *)"theta", 3}, {(char *)"df", 5}};
    g_autoptr(Formula) hidden =
        formula_parse_with("df.*r theta θ \\theta", (FormulaConstants){polar, 3}, NULL);
    g_assert_cmpfloat(formula_at(hidden, here), ==, 270);

    g_autoptr(GError) error = NULL;
    g_assert_null(formula_parse_with("sin(kx)", constants, &error));
    assert_error_says(error, "Write k x for the product, or make it a parameter");
}

static void test_mentions(void)
{
    g_assert_true(formula_mentions_constant("q $ 2k + (", constants, 0));
    g_assert_false(formula_mentions_constant("K + kk + k2", constants, 0));
}

static void test_unknown_names(void)
{
    static const char *const cases[][2] = {
        {"k h + q", "h"},
        {"T0(1-x)", "T0"},
        {"k x", NULL},
        {"h +", NULL},
        {"foo(x, y)", NULL},
        {"u = x", NULL},
        {"\\beta_{1} x", "beta_1"},
        {"sinc(x)", NULL},
        {"np.foo(x)", NULL},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *name = formula_unknown_name(cases[i][0], constants);
        g_assert_cmpstr(name, ==, cases[i][1]);
    }
}

static void test_sum_product_and_equality(void)
{
    g_autoptr(Formula) a = parsed("k x");
    g_autoptr(Formula) b = parsed("y + x");
    g_autoptr(Formula) same = parsed("2*x");
    g_autoptr(Formula) other = parsed("K x");
    g_autoptr(Formula) sum = formula_sum(a, b);
    g_autoptr(Formula) product = formula_product(a, b);
    assert_close(formula_at(sum, here), 1.6, 1e-15);
    assert_close(formula_at(product, here), 0.6, 1e-15);
    g_assert_true(formula_equal(a, same) && formula_equal(NULL, NULL));
    g_assert_false(formula_equal(a, other) || formula_equal(a, b) || formula_equal(a, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/formula/constants/values", test_values);
    g_test_add_func("/formula/constants/names", test_names);
    g_test_add_func("/formula/constants/parameters-take-over-nothing", test_parameters_take_over_nothing);
    g_test_add_func("/formula/constants/mentions", test_mentions);
    g_test_add_func("/formula/constants/unknown-names", test_unknown_names);
    g_test_add_func("/formula/constants/sum-product-and-equality", test_sum_product_and_equality);
    return g_test_run();
}
