#include "support/support.h"

static const Vec3 here = {.axis = {0.3, 0.7, 0.2}};

static Formula *parsed(const char *text)
{
    g_autoptr(GError) error = NULL;
    Formula *formula = formula_parse(text, &error);
    g_assert_no_error(error);
    return formula;
}

static void test_values(void)
{
    test_use_decimal_comma();
    const struct {
        const char *text;
        double value;
    } cases[] = {
        {"-2^2", -4},
        {"2^3^2", 512},
        {"2**-1", 0.5},
        {"1-2-3", -4},
        {"8/4/2", 1},
        {"2^-1*4", 2},
        {"2pi x", 0.6 * G_PI},
        {"2πxy", 0.42 * G_PI},
        {"Sin(X)", sin(0.3)},
        {"x²", 0.09},
        {"−x²", -0.09},
        {"10⁻²", 0.01},
        {"2e", 2 * G_E},
        {"2e−1", 0.2},
        {"2exp(0)", 2},
        {"0x", 0},
        {".5(1+1)", 1},
        {"x(1−x)", 0.21},
        {"1\u00a0+ 2", 3},
        {"max(1,5)", 5},
        {"if(x<y, 1, log(-1))", 1},
        {"!(x>y) && y>=0.7", 1},
        {"0 && log(-1)", 0},
        {"1 || 0 && 0", 1},
        {"0.5<x<1", 0},
        {"0<x<0.5", 1},
        {"x != y", 1},
        {"atan2(y,x)", atan2(0.7, 0.3)},
        {"ln(e)+log(1)", 1},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Formula) formula = parsed(cases[i].text);
        g_test_message("%s", cases[i].text);
        assert_close(formula_at(formula, here), cases[i].value, 1e-15);
    }
}

static void test_undefined_values_stay_undefined(void)
{
    const char *texts[] = {"sqrt(x-1) > 0", "min(log(-x), 1)", "if(sqrt(-x), 1, 2)", "!sqrt(-x)"};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(Formula) formula = parsed(texts[i]);
        g_assert_true(isnan(formula_at(formula, here)));
    }
}

static void test_errors_name_the_column(void)
{
    const char *cases[][2] = {
        {"1,5", "Column 2: write decimals with a decimal point"},
        {"sin(1,5)", "Column 6: write decimals with a decimal point"},
        {"π + foo", "Column 5: unknown name “foo”"},
        {"2*expo(x)", "Column 3: unknown name “expo”"},
        {"x2", "Column 1: unknown name “x2”"},
        {"log3(x)", "unknown name “log3”"},
        {"(1+x", "Column 1: this bracket is never closed"},
        {"1+", "Column 3: the formula ends"},
        {"", "Column 1: the formula ends"},
        {"x)", "Column 2: “)” cannot stand here"},
        {"1 2", "Column 3: an operator is missing"},
        {"sin x", "needs brackets"},
        {"min(x)", "takes 2 arguments, not 1"},
        {"x = 1", "Column 3: type only the right-hand side"},
        {"1e999", "too large"},
        {"\xff", "UTF-8"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(formula_parse(cases[i][0], &error));
        assert_error_says(error, cases[i][1]);
    }
}

static void test_limits(void)
{
    g_autofree char *deep = g_strnfill(FORMULA_MAX_LENGTH, '(');
    g_autofree char *wide = g_strnfill(FORMULA_MAX_LENGTH + 1, 'x');
    g_autoptr(GError) too_deep = NULL;
    g_autoptr(GError) too_long = NULL;
    g_assert_null(formula_parse(deep, &too_deep));
    assert_error_says(too_deep, "nested too deeply");
    g_assert_null(formula_parse(wide, &too_long));
    assert_error_says(too_long, "at most 4000");

    /* Written out as a tree, the second derivative of this product would have 16 million terms. */
    g_autoptr(Formula) power = parsed(wide + 1);
    g_autoptr(Formula) one = parsed("1");
    g_autoptr(Formula) source = formula_diffusion_operator(one, power, 1);
    assert_close(formula_at(source, vec3(1, 0, 0)), -4000.0 * 3999, 1e-14);
}

static void test_derivatives_match_differences(void)
{
    const char *texts[] = {
        "sin(xy)+cos(z)",
        "tan(x)/y",
        "asin(x) acos(y) atan(z)",
        "sinh(x) cosh(y) tanh(z)",
        "exp(-x) log(y)",
        "sqrt(x+y^3)",
        "abs(x-y)",
        "x^y",
        "(x-1)^3",
        "2^z",
        "atan2(y, xz)",
        "min(x,y) max(y,z)",
        "if(x<y, xz, y)",
        "r^(2/3) sin(2/3 theta) + r^4 + exp(-r^2)",
        "hypot(x - y, z²) + hypot(x, 2y, 3)",
        "erf(xy) erfc(z) + log10(x) log2(y)",
        "asinh(x) acosh(1 + y) atanh(z)",
        "mod(7x, y) + fmod(-7x, y) + mod(-7z, 0.3)",
        "x floor(5y) + ceil(7z) y + x sign(z - y) + y heaviside(x - z)",
        "cbrt(x - y) + sec(x) cot(y) sech(z)",
        "x < y ? Log[1 + z, x] : 0",
    };
    const double step = 1e-6;
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        for (int axis = 0; axis < 3; axis++) {
            g_autoptr(Formula) formula = parsed(texts[i]);
            g_autoptr(Formula) derivative = formula_derivative(formula, axis);
            Vec3 ahead = here, behind = here;
            ahead.axis[axis] += step;
            behind.axis[axis] -= step;
            const double difference = (formula_at(formula, ahead) - formula_at(formula, behind)) / (2 * step);
            g_assert_cmpfloat_with_epsilon(formula_at(derivative, here), difference, 1e-8);
        }
}

static void test_source_from_exact_solution(void)
{
    g_autoptr(Formula) alpha = parsed("1+x");
    g_autoptr(Formula) u = parsed("x² y³ + z²");
    g_autoptr(Formula) source = formula_diffusion_operator(alpha, u, 2);
    const double x = here.x, y = here.y;
    assert_close(formula_at(source, here), -((2 + 4 * x) * y * y * y + 6 * (1 + x) * x * x * y), 1e-14);
}

static void test_enclosures_hold_and_shrink(void)
{
    static const char *const texts[] = {
        "sin(7x) cos(9y) - tan(z)",
        "(x-0.3)^2 - (y-0.7)^3 + (z+2)^-2 + abs(x)^y",
        "exp(-x²) / (2 + y) + log(3+z)",
        "sqrt(abs(x)) + asin(y/3) acos(z/3) - atan(x)",
        "cosh(x) - sinh(y) tanh(z)",
        "atan2(y, x) + 1/x + y^-3",
        "min(x, y) - max(y, z)",
        "if(x < y && !(z >= 0) || x == 5, x, y > z) + (x != y) + (y <= 0)",
        "theta",
        "r",
        "hypot(x - 0.2, y) + r^4",
        "erf(3x) + erfc(y) + log10(2 + z) + log2(2 + x)",
        "asinh(x) + acosh(2 + y) + atanh(z/3)",
        "floor(4x) + ceil(3y) + mod(z, 0.3) + fmod(x, 0.4)",
        "sign(x) + heaviside(y) + cbrt(z)",
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(Formula) formula = parsed(texts[i]);
        for (int trial = 0; trial < 2000; trial++) {
            Vec3 low, high, point;
            for (int axis = 0; axis < 3; axis++) {
                low.axis[axis] = g_rand_double_range(random, -1, 1);
                high.axis[axis] = low.axis[axis] + pow(g_rand_double(random), 2);
                point.axis[axis] = g_rand_double_range(random, low.axis[axis], high.axis[axis]);
            }
            const Range range = formula_enclose(formula, low, high);
            g_assert_cmpfloat(formula_at(formula, point), >=, range.low - 1e-12);
            g_assert_cmpfloat(formula_at(formula, point), <=, range.high + 1e-12);
        }
        g_assert_cmpfloat(range_width(formula_enclose(formula, here, vec3_scale(here, 1 + 1e-9))), <, 1e-6);
    }
}

static void test_round_off(void)
{
    /* Against the same function, written without cancellation. */
    g_autoptr(Formula) cancelling = parsed("(1 - cos(x))/x^2");
    for (int decade = 0; decade < 12; decade++) {
        const double x = 0.7 * pow(10, -decade), bound = formula_round_off(cancelling, vec3(x, 0, 0));
        g_assert_cmpfloat(fabs(formula_at(cancelling, vec3(x, 0, 0)) - 2 * pow(sin(x / 2) / x, 2)), <=,
                          bound);
        g_assert_cmpfloat(bound, <, 1e-15 / (x * x));
    }
    g_assert_true(isinf(formula_round_off(cancelling, vec3(0, 0, 0))));

    /* What is lost in an argument is lost in the result. */
    static const char *const lossy[] = {"hypot(0, 0, 1e8 + x - 1e8)", "erf(1e8 + x - 1e8)",
                                        "log10(1e8 + x - 1e8)", "floor(1e8 + x - 1e8 + 0.7)"};
    for (size_t i = 0; i < G_N_ELEMENTS(lossy); i++) {
        g_autoptr(Formula) formula = parsed(lossy[i]);
        g_assert_cmpfloat(formula_round_off(formula, here), >, 1e-8);
    }

    /* A branch not taken, a comparison and the edge of a domain cost no digits. */
    static const char *const accurate[] = {"if(x < 1, x, sqrt(-x))", "(x < 1) == 1", "(-x)^if(y > 0, 2, 3)",
                                           "sqrt(x - 0.3)"};
    for (size_t i = 0; i < G_N_ELEMENTS(accurate); i++) {
        g_autoptr(Formula) formula = parsed(accurate[i]);
        g_assert_cmpfloat(formula_round_off(formula, here), <, 1e-16);
    }
}

static void test_polar_coordinates(void)
{
    g_autoptr(Formula) theta = parsed("theta");
    const double cases[][3] = {
        {1, 0, 0},     {1, -0.0, 0},     {1, -2.5e-16, 0},       {-0.0, -0.0, 0},
        {-1, 0, G_PI}, {-1, -0.0, G_PI}, {-0.0, -1, 1.5 * G_PI}, {1, -1e-9, 2 * G_PI - 1e-9},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        g_assert_cmpfloat_with_epsilon(formula_at(theta, vec3(cases[i][0], cases[i][1], 0)), cases[i][2],
                                       1e-15);
    /* Near the corner of a graded mesh, round-off is a large angle. */
    g_assert_cmpfloat(formula_at_inexact(theta, vec3(1e-7, -1e-16, 0), 1e-12), ==, 0);

    g_autoptr(Formula) one = parsed("1");
    g_autoptr(Formula) bell = parsed("exp(-r^2) + r^4");
    g_autoptr(Formula) source = formula_diffusion_operator(one, bell, 3);
    g_assert_cmpfloat(formula_at(source, vec3(0, 0, 0)), ==, 6);
    g_autoptr(Formula) cone = parsed("r");
    g_autoptr(Formula) slope = formula_derivative(cone, 2);
    g_assert_cmpfloat(formula_at(slope, vec3(0, 0, -2)), ==, -1);
}

static void test_ties_at_jumps(void)
{
    const struct {
        const char *text;
        double value;
    } cases[] = {
        {"near(x, 0.3)", 1}, {"near(x, 0.3001)", 0}, {"sign(x - 0.3)", 0},    {"heaviside(x - 0.3)", 0.5},
        {"floor(10x)", 3},   {"floor(10x) == 2", 0}, {"mod(x, 0.1) == 0", 1}, {"mod(x, 0.1) == 0.05", 0},
        {"theta == 0", 1},   {"theta == 1", 0},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        for (int side = -1; side <= 1; side++) {
            g_autoptr(Formula) formula = parsed(cases[i].text);
            g_test_message("%s", cases[i].text);
            const Vec3 point = vec3(0.3 + side * 1e-14, side * 1e-14, 0);
            g_assert_cmpfloat(formula_at_inexact(formula, point, 1e-12), ==, cases[i].value);
        }
}

static void test_switches_change_sign_at_jumps(void)
{
    const Vec3 from = vec3(0.45, -0.01, 0), to = vec3(0.55, 0.01, 0);
    static const char *const rough[] = {"theta",     "floor(2x)",          "mod(x, 0.25)",
                                        "sign(y)",   "heaviside(x - 0.5)", "hypot(x - 0.5, y)",
                                        "log10(y^2)"};
    for (size_t i = 0; i < G_N_ELEMENTS(rough); i++) {
        g_autoptr(Formula) formula = parsed(rough[i]);
        g_autoptr(GPtrArray) switches = formula_switches(formula, 2);
        bool changes = false;
        for (guint k = 0; k < switches->len; k++)
            changes =
                changes || formula_at(switches->pdata[k], from) * formula_at(switches->pdata[k], to) < 0;
        g_test_message("%s", rough[i]);
        g_assert_true(changes);
    }
    g_autoptr(Formula) smooth = parsed("erf(x) + exp(-r^2) + r^4");
    g_autoptr(GPtrArray) none = formula_switches(smooth, 2);
    g_assert_cmpuint(none->len, ==, 0);
}

static void test_readings(void)
{
    static const char *const doubtful[][2] = {
        {"sin(pi x(2))", "“x(2)” is read as the product x·(2)."},
        {"3e^-2x", "“e^-2x” is read as (e^-2)·x. For the other meaning, write e^(-2x)."},
        {"e^2 x", "(e^2)·x"},
        {"2^xy", "2^(xy)"},
        {"1/2pi x + 1", "“1/2pi x” is read as (1/2)·pi x. For the other meaning, write 1/(2pi x)."},
        {"sin(x)²/2x^2", "(sin(x)²/2)·x^2"},
        {"x^-2/(x+1)(x+2)", "/((x+1)(x+2))"},
        {"(1+x)^1/2", "write (1+x)^(1/2)"},
        {"(x^2+y^2)^2/3", "write (x^2+y^2)^(2/3)"},
        {"e^-(x+y)/2", "write e^(-(x+y)/2)"},
        {"x>.5 y>.5", "as x>.5 y && .5 y>.5. For the other meaning, write x>.5 && y>.5."},
        {"x^2^3", "x^(2^3)"},
        {"!x>.5 || y>.5", "“!x>.5” is read as (!x)>.5. For the other meaning, write !(x>.5)."},
        {"if(!(x-1)^2+y^2<1, 2, 3)", "write !((x-1)^2+y^2<1)."},
        {"e(−x)", "exp(−x)"},
        {"Z + z", "z is read as 0, since the mesh is 2D."},
        {"x[2]", "“x[2]” is z, which is read as 0"},
        {"(x - x_1)^2", "“x_1” is read as the coordinate x."},
        {"theta(x - 1)", "write heaviside(x - 1)."},
        {"~x>.5", "(~x)>.5"},
        {"x.^y.^2", "x.^(y.^2)"},
        {"x<1 == y<1", "a < b == c is read as a < b && b == c."},
        {"1/2\\pi", "1/(2\\pi)"},
    };
    static const char *const plain[] = {
        "x(x-1)y(y-1)",
        "(x^2+y^2)^(1/3) sin(2/3 atan2(y,x))",
        "1e6/pi exp(-1e6 x)",
        "2pi^2 sin(pi x)",
        "x^2y",
        "!(x>.5) && y>.5",
        "if(!(x>.5), y>.5, 0)",
        "e^x sin(y)",
        "e^(-2x)y",
        "e^-x^2",
        "x^2/2",
        "(x-1)^2/2",
        "x^3/2",
        "1/sqrt(2pi)exp(-x^2/2)",
        "0 < 2x < 1",
        "1/(2x)",
        "1/2*x",
        "10^3 x",
        "sin(",
        "r^(2/3) sin(2/3 theta)",
        "theta(pi - theta) r(1 - r)",
        "x[0](1 - x[0]) x_1 x_2",
        "not x > .5",
        "!near(x, 0) ? y > 1 : 2",
        "(x<1) == (y<1)",
        "\\frac{1}{2}x e^{-2x}y \\sin^2 2x",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(doubtful); i++) {
        g_autofree char *reading = formula_readings(doubtful[i][0], 2);
        if (!reading || !strstr(reading, doubtful[i][1]))
            g_error("%s: %s", doubtful[i][0], reading ? reading : "nothing");
    }
    for (size_t i = 0; i < G_N_ELEMENTS(plain); i++)
        g_assert_cmpstr(formula_readings(plain[i], 2), ==, NULL);
    g_assert_null(formula_readings("x + z", 3));
    g_autofree char *cylindrical = formula_readings("r sin(theta)", 3);
    g_assert_nonnull(strstr(cylindrical, "hypot(x, y)"));
}

/* Whatever parses can be explained: no walk over the tokens leaves them. */
static void test_readings_of_random_text(void)
{
    static const char *const pieces[] = {"x", "z", "e", "2", "1", "pi",   "^", "/",      "-",      "!",
                                         "<", "(", ")", "²", " ", "sin(", "|", "\\sin ", "\\frac", "theta"};
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    int n_explained = 0;
    for (int trial = 0; trial < 100000; trial++) {
        g_autoptr(GString) text = g_string_new(NULL);
        for (int length = g_rand_int_range(random, 2, 9); length > 0; length--)
            g_string_append(text, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))]);
        g_autofree char *reading = formula_readings(text->str, 3);
        g_assert_true(!reading || g_utf8_validate(reading, -1, NULL));
        n_explained += reading != NULL;
    }
    g_assert_cmpint(n_explained, >, 100);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/formula/values", test_values);
    g_test_add_func("/formula/undefined-values-stay-undefined", test_undefined_values_stay_undefined);
    g_test_add_func("/formula/errors-name-the-column", test_errors_name_the_column);
    g_test_add_func("/formula/limits", test_limits);
    g_test_add_func("/formula/derivatives-match-differences", test_derivatives_match_differences);
    g_test_add_func("/formula/source-from-exact-solution", test_source_from_exact_solution);
    g_test_add_func("/formula/enclosures-hold-and-shrink", test_enclosures_hold_and_shrink);
    g_test_add_func("/formula/round-off", test_round_off);
    g_test_add_func("/formula/polar-coordinates", test_polar_coordinates);
    g_test_add_func("/formula/ties-at-jumps", test_ties_at_jumps);
    g_test_add_func("/formula/switches-change-sign-at-jumps", test_switches_change_sign_at_jumps);
    g_test_add_func("/formula/readings", test_readings);
    g_test_add_func("/formula/readings-of-random-text", test_readings_of_random_text);
    return g_test_run();
}
