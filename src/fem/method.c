#include "fem/method.h"

const char *const scheme_names[N_SCHEMES + 1] = {"tfem", "trapezoid", "bz", "wopsip", "sipg"};
const char *const solver_names[N_SOLVER_CHOICES + 1] = {"auto", "direct"};
