/* A family of systems: A(σ) = K + σ P and b(σ) = b₀ + σ b₁. */
#pragma once

#include "solver/sparse.h"

typedef struct {
    LinearSystem *soft;  /* K and b₀ */
    LinearSystem *stiff; /* P and b₁ */
    double balance;      /* the σ at which σ P is as large as K, where P acts */
} SplitSystem;

DECLARE_SHARED(SplitSystem, split_system)

/* The two have one pattern. */
SplitSystem *split_system_new(const LinearSystem *soft, const LinearSystem *stiff);

LinearSystem *split_system_at(const SplitSystem *split, double sigma);
/* As linear_system_residual(), without forming A(σ). */
double split_system_residual(const SplitSystem *split, double sigma, const double *u);
