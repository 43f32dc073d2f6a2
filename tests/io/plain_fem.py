"""A plain finite element code for −Δu = 1, u = 0, in any dimension. One line makes it a DG code.
docs/your-own-code.md shows this file from its imports on."""
from math import factorial

import meshio
import numpy as np


def adjugate(F):
    minor = lambda i, j: np.linalg.det(np.delete(np.delete(F, i, 0), j, 1))
    return np.array([[(-1) ** (i + j) * minor(j, i) for j in range(len(F))] for i in range(len(F))])


def solve(path, j_min):
    mesh = meshio.read(path, "gmsh")
    tags = mesh.cell_data["gmsh:physical"]
    group = lambda tag: [nodes for block, t in zip(mesh.cells, tags) for nodes in block.data[t == tag]]
    n, d = len(mesh.points), len(group(1)[0]) - 1
    A, b = np.zeros((n, n)), np.zeros(n)
    for nodes in group(1) + group(2):  # thick and flat elements alike
        F = (mesh.points[nodes[1:], :d] - mesh.points[nodes[0], :d]).T
        J = abs(np.linalg.det(F))
        G = np.vstack([-np.ones(d), np.eye(d)]) @ adjugate(F)
        A[np.ix_(nodes, nodes)] += G @ G.T / (factorial(d) * max(J, j_min))  # was: … * J
        b[nodes] += J / factorial(d + 1)
    free = np.setdiff1d(range(n), group(3))
    u = np.zeros(n)
    u[free] = np.linalg.solve(A[np.ix_(free, free)], b[free])
    return u
