#include "formula/words.h"

#include <string.h>

typedef struct {
    const char *spellings; /* separated by spaces */
    Token token;
    const char *function; /* its name */
} Word;

/* clang-format off */
#define OPERATOR(operation_, binding_) {TOKEN_OPERATOR, operation_, binding_}
#define CONSTANT(value) {TOKEN_CONSTANT, .number = (value)}
#define REFUSED(instead_) {TOKEN_REFUSED, .instead = (instead_)}
/* clang-format on */

static const Word signs[] = {
    {"^ ** .^", OPERATOR(OP_POWER, BINDS_AS_POWER)},
    {"* .* · ⋅ × ∗", OPERATOR(OP_MULTIPLY, BINDS_AS_PRODUCT)},
    {"/ ./ ÷", OPERATOR(OP_DIVIDE, BINDS_AS_PRODUCT)},
    {"%", OPERATOR(OP_NUMBER, BINDS_AS_PRODUCT), "mod"},
    {"+", OPERATOR(OP_ADD, BINDS_AS_SUM)},
    {"- − –", OPERATOR(OP_SUBTRACT, BINDS_AS_SUM)},
    {"<", OPERATOR(OP_LESS, BINDS_AS_COMPARISON)},
    {"<= ≤ ⩽", OPERATOR(OP_LESS_EQUAL, BINDS_AS_COMPARISON)},
    {">", OPERATOR(OP_GREATER, BINDS_AS_COMPARISON)},
    {">= ≥ ⩾", OPERATOR(OP_GREATER_EQUAL, BINDS_AS_COMPARISON)},
    {"==", OPERATOR(OP_EQUAL, BINDS_AS_COMPARISON)},
    {"!= ~= ≠", OPERATOR(OP_NOT_EQUAL, BINDS_AS_COMPARISON)},
    {"&", OPERATOR(OP_AND, BINDS_AS_AMPERSAND)},
    {"|", OPERATOR(OP_OR, BINDS_AS_BAR)},
    {"&& ∧", OPERATOR(OP_AND, BINDS_AS_AND)},
    {"|| ∨", OPERATOR(OP_OR, BINDS_AS_OR)},
    {"! ~", OPERATOR(OP_NOT, BINDS_NOT_AT_ALL)},
    {"¬", OPERATOR(OP_NOT, BINDS_AS_NOT)},
    {"?", {TOKEN_QUESTION}},
    {":", {TOKEN_COLON}},
    {",", {TOKEN_COMMA}},
    {"(", {TOKEN_OPEN, .bracket = BRACKET_ROUND}},
    {")", {TOKEN_CLOSE, .bracket = BRACKET_ROUND}},
    {"[", {TOKEN_OPEN, .bracket = BRACKET_SQUARE}},
    {"]", {TOKEN_CLOSE, .bracket = BRACKET_SQUARE}},
    {"{ \\{", {TOKEN_OPEN, .bracket = BRACKET_BRACE}},
    {"} \\}", {TOKEN_CLOSE, .bracket = BRACKET_BRACE}},
    {"\\left|", {TOKEN_OPEN, .bracket = BRACKET_BAR}, "abs"},
    {"\\right|", {TOKEN_CLOSE, .bracket = BRACKET_BAR}},
    {"⌊", {TOKEN_OPEN, .bracket = BRACKET_FLOOR}, "floor"},
    {"⌋", {TOKEN_CLOSE, .bracket = BRACKET_FLOOR}},
    {"⌈", {TOKEN_OPEN, .bracket = BRACKET_CEILING}, "ceil"},
    {"⌉", {TOKEN_CLOSE, .bracket = BRACKET_CEILING}},
    {"√", {TOKEN_FUNCTION}, "sqrt"},
    {"π", CONSTANT(G_PI)},
    {"x[0] x[:,0] x[[1]] x(:,1) x(1,:)", {TOKEN_VARIABLE, OP_X}},
    {"x[1] x[:,1] x[[2]] x(:,2) x(2,:)", {TOKEN_VARIABLE, OP_Y}},
    {"x[2] x[:,2] x[[3]] x(:,3) x(3,:)", {TOKEN_VARIABLE, OP_Z}},
    {"//", REFUSED("floor(a/b)")},
    {"*^", REFUSED("1.5e-3")},
    {"<>", REFUSED("!=")},
    {"=>", REFUSED(">=")},
    {"=<", REFUSED("<=")},
    {"°", REFUSED("pi/180")},
    {"\\;", REFUSED("\\,")},
    {"\\| ‖", REFUSED("abs(x), hypot(x, y), r")},
    {"; @(x) @(x,y) @(x,y,z)", REFUSED("")},
};

static const Word short_names[] = {
    {"x x_1 x_{1} x₁", {TOKEN_VARIABLE, OP_X}},
    {"y x_2 x_{2} x₂", {TOKEN_VARIABLE, OP_Y}},
    {"z x_3 x_{3} x₃", {TOKEN_VARIABLE, OP_Z}},
    {"pi", CONSTANT(G_PI)},
    {"e", CONSTANT(G_E)},
    {"sin cos tan asin acos atan atan2 sinh cosh tanh exp log ln sqrt abs min max if", {TOKEN_FUNCTION}},
};

static const Word names[] = {
    {"r", {TOKEN_VARIABLE, OP_HYPOT}},
    {"theta θ ϑ", {TOKEN_VARIABLE, OP_ANGLE}},
    {"M_PI DOLFIN_PI", CONSTANT(G_PI)},
    {"M_PI_2", CONSTANT(G_PI_2)},
    {"M_PI_4", CONSTANT(G_PI_4)},
    {"M_E", CONSTANT(G_E)},
    {"M_SQRT2", CONSTANT(G_SQRT2)},
    {"M_LN2", CONSTANT(G_LN2)},
    {"M_LN10", CONSTANT(G_LN10)},
    {"DOLFIN_EPS", CONSTANT(DOLFIN_EPS)},
    {"true True", CONSTANT(1)},
    {"false False", CONSTANT(0)},
    {"and And AND", OPERATOR(OP_AND, BINDS_AS_AND)},
    {"or Or OR", OPERATOR(OP_OR, BINDS_AS_OR)},
    {"not Not NOT", OPERATOR(OP_NOT, BINDS_AS_NOT)},
};

static const Word commands[] = {
    {"pi", CONSTANT(G_PI)},
    {"theta vartheta", {TOKEN_VARIABLE, OP_ANGLE}},
    {"frac dfrac tfrac", {TOKEN_FUNCTION}, "\\frac"},
    {"cdot times ast", OPERATOR(OP_MULTIPLY, BINDS_AS_PRODUCT)},
    {"div", OPERATOR(OP_DIVIDE, BINDS_AS_PRODUCT)},
    {"lt", OPERATOR(OP_LESS, BINDS_AS_COMPARISON)},
    {"le leq leqslant", OPERATOR(OP_LESS_EQUAL, BINDS_AS_COMPARISON)},
    {"gt", OPERATOR(OP_GREATER, BINDS_AS_COMPARISON)},
    {"ge geq geqslant", OPERATOR(OP_GREATER_EQUAL, BINDS_AS_COMPARISON)},
    {"ne neq", OPERATOR(OP_NOT_EQUAL, BINDS_AS_COMPARISON)},
    {"land wedge", OPERATOR(OP_AND, BINDS_AS_AND)},
    {"lor vee", OPERATOR(OP_OR, BINDS_AS_OR)},
    {"lnot neg", OPERATOR(OP_NOT, BINDS_AS_NOT)},
    {"vert", OPERATOR(OP_OR, BINDS_AS_BAR)},
    {"lvert", {TOKEN_OPEN, .bracket = BRACKET_BAR}, "abs"},
    {"rvert", {TOKEN_CLOSE, .bracket = BRACKET_BAR}},
    {"lfloor", {TOKEN_OPEN, .bracket = BRACKET_FLOOR}, "floor"},
    {"rfloor", {TOKEN_CLOSE, .bracket = BRACKET_FLOOR}},
    {"lceil", {TOKEN_OPEN, .bracket = BRACKET_CEILING}, "ceil"},
    {"rceil", {TOKEN_CLOSE, .bracket = BRACKET_CEILING}},
    {"over", REFUSED("\\frac{a}{b}")},
    {"mod bmod pmod", REFUSED("mod(a, b)")},
    {"begin cases", REFUSED("if(c, a, b)")},
    {"in", REFUSED("0 < x < 1")},
};

/* Of round, remainder and sinc, each language has its own idea. */
static const Word refused_names[] = {
    {"round Round rint", REFUSED("floor(x + 0.5)")},
    {"remainder", REFUSED("mod(a, b), fmod(a, b)")},
    {"sinc Sinc", REFUSED("sin(x)/x, sin(pi x)/(pi x)")},
    {"else then piecewise Piecewise Which select", REFUSED("if(c, a, b)")},
    {"between", REFUSED("0 <= x <= 1")},
    {"xor Xor logical_xor", REFUSED("(x > 0) != (y > 0)")},
    {"expm1", REFUSED("exp(x) - 1")},
    {"log1p", REFUSED("log(1 + x)")},
    {"exp2", REFUSED("2^x")},
    {"sind", REFUSED("sin(pi x/180)")},
    {"cosd", REFUSED("cos(pi x/180)")},
    {"tand", REFUSED("tan(pi x/180)")},
    {"Degree deg2rad radians", REFUSED("pi/180")},
    {"norm Norm", REFUSED("hypot(x, y), r")},
    {"int", REFUSED("trunc(x)")},
    {"ones ones_like", REFUSED("1")},
    {"zeros zeros_like", REFUSED("0")},
    {"on_boundary float double", REFUSED("")},
};

static const Word modules[] = {
    {"np. numpy. math. Math. scipy.special. special. sp. sympy. jnp. torch. ufl. dolfin. df. fenics. std::"},
};

/* A letter's commands, then the letter itself. */
static const char *const greek[] = {
    "alpha α",
    "beta β",
    "gamma γ",
    "delta δ",
    "epsilon varepsilon ε ϵ",
    "zeta ζ",
    "eta η",
    "theta vartheta θ ϑ",
    "iota ι",
    "kappa varkappa κ",
    "lambda λ",
    "mu μ µ",
    "nu ν",
    "xi ξ",
    "rho varrho ρ ϱ",
    "sigma σ",
    "tau τ",
    "upsilon υ",
    "phi varphi φ ϕ",
    "chi χ",
    "psi ψ",
    "omega ω",
    "Gamma Γ",
    "Delta Δ",
    "Theta Θ",
    "Lambda Λ",
    "Xi Ξ",
    "Sigma Σ",
    "Phi Φ",
    "Psi Ψ",
    "Omega Ω",
};

/* How much of the text a spelling of `size` bytes covers, or 0. A space may follow a comma, as in x[:, 0]. */
static size_t match(const char *spelling, size_t size, const char *text)
{
    const char *place = text;
    for (size_t i = 0; i < size; i++) {
        if (g_ascii_tolower(*place++) != g_ascii_tolower(spelling[i]))
            return 0;
        place += spelling[i] == ',' && i + 1 < size && *place == ' ';
    }
    return place - text;
}

static const Word *longest_word(const Word *words, size_t count, const char *text, size_t *length)
{
    const Word *longest = NULL;
    *length = 0;
    for (size_t i = 0; i < count; i++)
        for (const char *spelling = words[i].spellings; *spelling; spelling += *spelling == ' ') {
            const size_t size = strcspn(spelling, " "), covered = match(spelling, size, text);
            if (covered > *length) {
                longest = &words[i];
                *length = covered;
            }
            spelling += size;
        }
    return longest;
}

static bool lists(const char *spellings, const char *name)
{
    const size_t length = strlen(name);
    for (const char *spelling = spellings; *spelling; spelling += *spelling == ' ') {
        const size_t size = strcspn(spelling, " ");
        if (size == length && strncmp(spelling, name, size) == 0)
            return true;
        spelling += size;
    }
    return false;
}

static bool take(const Word *word, const char *end, Token *token)
{
    if (!word)
        return false;
    const char *start = token->start;
    *token = word->token;
    token->start = start;
    token->end = end;
    token->function = word->function ? function_named(word->function) : NULL;
    return true;
}

static bool find(const Word *words, size_t count, const char *name, Token *token)
{
    for (size_t i = 0; i < count; i++)
        if (lists(words[i].spellings, name))
            return take(&words[i], token->end, token);
    return false;
}

bool words_read_sign(Token *token)
{
    size_t length = 0;
    const Word *word = longest_word(signs, G_N_ELEMENTS(signs), token->start, &length);
    return take(word, token->start + length, token);
}

bool words_read_short_name(Token *token)
{
    size_t length = 0;
    const Word *word = longest_word(short_names, G_N_ELEMENTS(short_names), token->start, &length);
    if (!take(word, token->start + length, token))
        return false;
    if (token->kind == TOKEN_FUNCTION) {
        g_autofree char *name = g_ascii_strdown(token->start, (gssize)length);
        token->function = function_named(name);
    }
    return true;
}

bool words_find_name(const char *name, Token *token)
{
    return find(names, G_N_ELEMENTS(names), name, token);
}

bool words_find_command(const char *name, Token *token)
{
    return find(commands, G_N_ELEMENTS(commands), name, token);
}

bool words_find_refused(const char *name, Token *token)
{
    return find(refused_names, G_N_ELEMENTS(refused_names), name, token);
}

int words_module_length(const char *text)
{
    size_t length = 0;
    longest_word(modules, G_N_ELEMENTS(modules), text, &length);
    return (int)length;
}

bool words_is_greek(const char *command, const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(greek); i++)
        if (lists(greek[i], command))
            return !name || lists(greek[i], name);
    return false;
}
