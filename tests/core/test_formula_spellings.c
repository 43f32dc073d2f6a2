/* Formulas as they are written in other languages, against the same in the plainest spelling. */
#include "support/support.h"

typedef const char *const Pair[2];

static void assert_same(Pair *pairs, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        g_test_message("%s", pairs[i][0]);
        g_autoptr(GError) error = NULL;
        g_autoptr(Formula) typed = formula_parse(pairs[i][0], &error);
        g_assert_no_error(error);
        g_autoptr(Formula) plain = formula_parse(pairs[i][1], &error);
        g_assert_no_error(error);
        for (int octant = 0; octant < 8; octant++) {
            const Vec3 point =
                vec3(octant & 1 ? 0.3 : -0.6, octant & 2 ? 0.7 : -0.4, octant & 4 ? 0.2 : -0.9);
            g_assert_cmpfloat_with_epsilon(formula_at(typed, point), formula_at(plain, point), 1e-13);
        }
    }
}

static void test_released_formulas_keep_their_meaning(void)
{
    static Pair pairs[] = {
        {"1.^2 + 2.*x + 3./y", "1 + 2*x + 3/y"},
        {"2.^x^2", "2^(x^2)"},
        {"2.**-x", "2^(-x)"},
        {"x(2) + x(1)", "3*x"},
        {"2e1x + 2ex + 2E-1", "20*x + 2*e*x + 0.2"},
        {"XY + PIx + xSIN(y) + eexp(x)", "x*y + pi*x + x*sin(y) + e*exp(x)"},
        {"x if(y>0, 2, 3) + xatan2(y, z)", "x*(3 - (y>0)) + x*atan2(y, z)"},
        {"max(1,5) + min(2,3)", "7"},
        {"!x>.5", "(!x) > 0.5"},
        {"x<1 == y<1", "x<1 && 1 == y && y<1"},
        {"x || 0 && 0", "x != 0"},
        {"x^23", "x^(23)"},
    };
    assert_same(pairs, G_N_ELEMENTS(pairs));
}

static void test_numpy(void)
{
    static Pair pairs[] = {
        {"np.sin(np.pi*x[0])*numpy.cos(2*numpy.pi*x[1]) + math.exp(-x[2]**2)",
         "sin(pi x) cos(2pi y) + exp(-z^2)"},
        {"np.where((x[:, 0] > 0) & (x[:,1] > 0) | ~(z < 0), np.e, 2)", "if(x>0 && y>0 || z>=0, e, 2)"},
        {"np.arctan2(y, x) + np.arcsin(x/2) + np.power(2, x) + np.square(y)",
         "atan2(y, x) + asin(x/2) + 2^x + y^2"},
        {"lambda x: x[0] + x[1]", "x + y"},
        {"lambda x, y: x*y", "x y"},
        {"x > 0 and not y > 0 or z > 0", "(x>0 && y<=0) || z>0"},
        {"not (x - 1)**2 < 1", "(x-1)^2 >= 1"},
        {"np.logical_and(x > 0, np.logical_not(y > 0))", "x>0 && y<=0"},
        {"np.clip(x, -0.1, 0.2) + np.maximum(y, 0) + max(x, y, z)",
         "min(max(x, -0.1), 0.2) + max(y, 0) + max(x, max(y, z))"},
        {"np.heaviside(0*x, 1) + np.heaviside(x, 0) + np.sign(y)", "1 + (x>0) + (y>0) - (y<0)"},
        {"-7 % 3 + 2*(7 % -3) + np.mod(-0.25, 1)", "2 - 4 + 0.75"},
        {"np.isclose(1, 1.000001) + 2np.isclose(1, 1.001)", "1"},
    };
    assert_same(pairs, G_N_ELEMENTS(pairs));
}

static void test_matlab(void)
{
    static Pair pairs[] = {
        {"x.^2.*y./(2+z) + pi.*x", "x^2*y/(2+z) + pi*x"},
        {"x > 0 & y > 0 | z ~= z", "x>0 && y>0"},
        {"x > 0 | y > 0 & z > 0", "x>0 || (y>0 && z>0)"},
        {"x > 0 | y > 0 && z > 0", "(x>0 || y>0) && z>0"},
        {"1 + 2*not(x > 0)", "1 + 2(x<=0)"},
        {"and(x > 0, or(y > 0, z > 0))", "x>0 && (y>0 || z>0)"},
        {"mod(-7, 3) + 10rem(-7, 3) + fix(-1.5) + 3heaviside(0)", "2 - 10 - 1 + 1.5"},
        {"x(:,2) + nthroot(-8, 3) + log10(1000) + log2(8)", "y + 4"},
    };
    assert_same(pairs, G_N_ELEMENTS(pairs));
}

static void test_c_and_fenics(void)
{
    static Pair pairs[] = {
        {"std::pow(fabs(x), 1.5)*M_PI + fmax(y, M_E) + M_PI_2", "abs(x)^1.5 pi + e + pi/2"},
        {"x < 0 ? 1 : y < 0 ? 2 : 3 + z", "if(x<0, 1, if(y<0, 2, 3 + z))"},
        {"x < 0 || z < 0 ? y < 0 ? 1 : 2 :std::sin(x)", "if(x<0 || z<0, if(y<0, 1, 2), sin(x))"},
        {"fmod(-7, 3) + 10fmod(7, -3) + floor(-1.5) + 100ceil(-1.5)", "-1 + 10 - 2 - 100"},
        {"hypot(3, 4) + hypot(x, y, z) + erf(0.5) + 2erfc(0.5)",
         "5 + sqrt(x²+y²+z²) + 2 - 0.5204998778130465"},
        {"ufl.conditional(ufl.And(lt(x[0], 0), ge(x[1], 0)), Constant(2), ufl.ln(3))",
         "if(x<0 && y>=0, 2, log(3))"},
        {"near(x,0,1e-14) | near(y, y) | near(z, 1)", "1"},
        {"near(x, 0, 0.5) + 1e16 DOLFIN_EPS + atan_2(y, x)", "(abs(x) <= 0.5) + 3 + atan2(y, x)"},
    };
    assert_same(pairs, G_N_ELEMENTS(pairs));
}

static void test_mathematica(void)
{
    static Pair pairs[] = {
        {"Sin[2 Pi x]^2 Sqrt[Abs[y]] E^-z", "sin(2pi x)^2 sqrt(abs(y)) exp(-z)"},
        {"ArcTan[x, y] + ArcTan[z]", "atan2(y, x) + atan(z)"},
        {"Log[2, 8] + Log[E] + Log10[100]", "6"},
        {"If[And[x > 0, Not[y > 0]], x[[3]], Mod[-1, 3]] + UnitStep[0] + Boole[z > 0]",
         "if(x>0 && y<=0, z, 2) + 1 + (z>0)"},
    };
    assert_same(pairs, G_N_ELEMENTS(pairs));
}

static void test_latex(void)
{
    static Pair pairs[] = {
        {"$\\frac{1}{2\\pi}e^{-x_1^2} \\cdot x_{2}x_3$", "exp(-x^2) y z/(2pi)"},
        {"\\frac12x + \\frac{x}3 + \\frac\\pi2 + \\dfrac{\\frac{x}{2}}{2+y}^2",
         "x/2 + x/3 + pi/2 + (x/2/(2+y))^2"},
        {"\\sqrt{2+x} + \\sqrt[3]{y} + \\sqrt2x + 2^\\frac{1}{2}",
         "sqrt(2+x) + y/abs(y)^(2/3) + sqrt(2)x + sqrt(2)"},
        {"\\sin 2\\pi x \\cos\\pi y + \\sin x^2 - \\ln 2", "sin(2pi x) cos(pi y) + sin(x^2) - log(2)"},
        {"\\sin^2 x + \\cos^{3}(y) + sin²(z) + sin^2(x)y", "sin(x)^2 + cos(y)^3 + sin(z)^2 + sin(x)^2 y"},
        {"\\sin\\pi x\\,e^{-y} + \\sin x\\,y + \\sin x/\\cos x + \\sin\\frac{\\pi x}{2}",
         "sin(pi x) exp(-y) + y sin(x) + tan(x) + sin(pi x/2)"},
        {"\\sin{\\left(x \\right)} \\left[1 + \\Bigl(y\\Bigr)\\right] \\times \\max\\{x, y\\}",
         "sin(x) (1+y) max(x, y)"},
        {"\\mathrm{e}^x \\operatorname{sgn} y + \\log_{10} 100 + \\log_2 8", "exp(x) y/abs(y) + 5"},
        {"0 \\le x \\leq 1 \\land \\neg y > 0", "0<=x && x<=1 && y<=0"},
        {"|x - 1| + 2|y| + \\left|z\\right| + \\log|x| + \\lfloor 2.5 \\rfloor",
         "abs(x-1) + 2abs(y) + abs(z) + log(abs(x)) + 2"},
        {"|x| < 0.4 | y*|z| > 0 | z > 2|y|", "abs(x)<0.4 || y abs(z)>0 || z>2abs(y)"},
        {"r\\cos\\theta + 2r sin(θ)", "sqrt(x²+y²+z²) (x + 2y)/sqrt(x²+y²)"},
    };
    assert_same(pairs, G_N_ELEMENTS(pairs));
}

static void test_refusals_name_the_spelling(void)
{
    static Pair pairs[] = {
        {"1,5", "decimal point"},
        {"\\frac{1,5}{2}", "decimal point"},
        {"max(x,0,5)", "a space after a comma"},
        {"x; y", "leave out “;”"},
        {"x\\;y", "as in \\,"},
        {"1.0f*x", "Write 1.0 for"},
        {"1d-3", "Write 1e-3 for"},
        {"x + 1.5D0", "Write 1.5e0 for"},
        {"lambda y: y", "leave out “lambda y:”"},
        {"u = x", "right-hand side"},
        {"@(x,y) x.*y", "leave out “@(x,y)”"},
        {"on_boundary && near(x[0], 0)", "leave out “on_boundary”"},
        {"1 if x < 0 else 2", "if(c, a, b)"},
        {"x < 0 ? 1", "has no “:”"},
        {"np.round(x)", "floor(x + 0.5)"},
        {"np.foo(x)", "“np.foo” has no meaning"},
        {"x // 2", "floor(a/b)"},
        {"math.log(x, 2)", "log(x)/log(b)"},
        {"arctan(x, y)", "atan2(y, x)"},
        {"floor(8x) & 1", "joins two conditions"},
        {"(x > 0) & (y > 0) == 0", "joins two conditions"},
        {"not(x > 0) * 2", "how much is negated"},
        {"x[3]", "only x[0], x[1] and x[2]"},
        {"y[0]", "only x[0], x[1] and x[2]"},
        {"x_0 + x_1", "x_1, x_2, x_3"},
        {"rsin(theta)", "Write r sin"},
        {"Sin[x)", "never closed"},
        {"\\sin x/2", "where the argument of “\\sin” ends"},
        {"\\sin xy", "where the argument"},
        {"\\cos\\pi(x + 1)", "where the argument"},
        {"\\ln 2\\,x", "where the argument"},
        {"\\sin^{-1} x", "asin(x)"},
        {"\\sin^22x", "sin(x)^n"},
        {"\\frac{1}", "\\frac{a}{b}"},
        {"2\\frac{1}{2}", "+ or \\cdot"},
        {"\\sqrt 23", "\\sqrt{x}"},
        {"{1 \\over x}", "\\frac{a}{b}"},
        {"|2|x| - 1|", "abs(x)"},
        {"2||x| - 1|", "abs(x)"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++) {
        g_test_message("%s", pairs[i][0]);
        g_autoptr(GError) error = NULL;
        g_assert_null(formula_parse(pairs[i][0], &error));
        assert_error_says(error, pairs[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/formula/spellings/released-formulas-keep-their-meaning",
                    test_released_formulas_keep_their_meaning);
    g_test_add_func("/formula/spellings/numpy", test_numpy);
    g_test_add_func("/formula/spellings/matlab", test_matlab);
    g_test_add_func("/formula/spellings/c-and-fenics", test_c_and_fenics);
    g_test_add_func("/formula/spellings/mathematica", test_mathematica);
    g_test_add_func("/formula/spellings/latex", test_latex);
    g_test_add_func("/formula/spellings/refusals-name-the-spelling", test_refusals_name_the_spelling);
    return g_test_run();
}
