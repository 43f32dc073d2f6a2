"""Parts of a mesh that cover one another are reported, with a place in both. Parts that touch are not."""
import itertools
import math
import re

import harness
from mesh_case import MeshCase
from samples import Mesh, gmsh2, together, vtu


def box(dim, n, low=0.0, size=1.0, keeps=lambda *corner: True):
    """n^dim cubes, each cut into simplices along its diagonal. `low` is a point, or all its coordinates."""
    low = low if isinstance(low, tuple) else (low,) * dim
    numbers, cells = {}, []
    for corner in filter(lambda corner: keeps(*corner), itertools.product(range(n), repeat=dim)):
        for axes in itertools.permutations(range(dim)):
            path = [tuple(c + (k in axes[:step]) for k, c in enumerate(corner)) for step in range(dim + 1)]
            cells.append(([numbers.setdefault(node, len(numbers)) for node in path], 0))
    return Mesh(dim, [(*(a + size * i / n for a, i in zip(low, node)), 0, 0)[:3] for node in numbers], cells)


def along_x(dim, x):
    return (x, 0.0, 0.0)[:dim]


def turned(mesh, digits=17):
    """About one axis in 2D and two in 3D, and rounded."""
    c, s = math.cos(0.7), math.sin(0.7)
    mesh = mesh.moved(lambda x, y, z: (c * x - s * y, s * x + c * y, z)) if mesh.dim > 1 else mesh
    mesh = mesh.moved(lambda x, y, z: (x, c * y - s * z, s * y + c * z)) if mesh.dim > 2 else mesh
    return mesh.moved(lambda *point: [float(f"{t:.{digits}g}") for t in point])


class Overlap(MeshCase):
    def overlaps(self, report):
        return [text for text in report["warnings"] if re.search("overlap|cover one another", text)]

    def assert_overlap(self, report, low, high):
        """The place must lie in this box."""
        [warning] = self.overlaps(report)
        place = re.match(r"Cells overlap at (?:\(|x = )(.*?)\)?, so", warning)[1].replace("−", "-").split(", ")
        self.assertEqual(len(place), report["dim"])
        for a, x, b in zip(low, map(float, place), high):
            self.assertTrue(a <= x <= b, warning)
        self.assertIn("BooleanFragments", warning)

    def test_partly_wholly_or_repeated(self):
        for dim in 1, 2, 3:
            for low, size, n in (0.6, 1, 3), (0.5, 1, 4), (along_x(dim, 0.999), 1, 4), (0.4, 0.01, 1), (0.25, 0.5, 2), (0.0, 1, 4):
                with self.subTest(dim=dim, low=low, size=size):
                    part = box(dim, n, low, size)
                    self.assert_overlap(self.info(vtu(together(box(dim, 4), part))), min(part.points),
                                        [min(1, x) for x in max(part.points)])

    def test_bars_that_cross_between_their_nodes(self):
        for dim in 2, 3:
            bars = [box(dim, 1).moved(lambda x, y, z: (x, 0.9 + y / 100, z)), box(dim, 1).moved(lambda x, y, z: (0.2 + x / 100, y, z))]
            self.assert_overlap(self.info(gmsh2(together(*bars))), (0.2, 0.9, 0), (0.21, 0.91, 1))

    def test_one_part_that_winds_over_itself(self):
        spiral = box(2, 20, keeps=lambda i, j: j == 0).moved(
            lambda t, r, z: ((1 + 20 * r) * math.cos(7 * t), (1 + 20 * r) * math.sin(7 * t), 0))
        self.assert_overlap(self.info(gmsh2(spiral)), (0.7, 0), (2, 1.4))

    def test_any_unit_and_origin(self):
        for unit, origin in (1e-9, 0), (1e6, 0), (1, 1e7):
            mesh = together(box(2, 4), box(2, 3, 0.6)).moved(lambda x, y, z: (unit * x + origin, unit * y, 0))
            self.assertEqual(len(self.overlaps(self.info(gmsh2(mesh)))), 1)

    def test_from_a_project_file(self):
        self.cli("solve", self.save(gmsh2(together(box(2, 4), box(2, 1, 0.3, 0.1)))), "-o", "saved.flatdg")
        self.assert_overlap(self.report("info", "saved.flatdg"), (0.3, 0.3), (0.4, 0.4))

    def test_after_welding(self):
        self.assertEqual(self.overlaps(self.info(gmsh2(together(box(2, 1), box(2, 1))), "--weld")), [])
        [warning] = self.overlaps(self.info(gmsh2(together(*[box(1, 4)] * 2)), "--weld"))
        self.assertIn("folds over", warning)

    def test_parts_that_only_touch(self):
        for dim in 1, 2, 3:
            hollow = box(dim, 3, keeps=lambda *corner: corner != (1,) * dim)
            meshes = {"slit": [box(dim, 4), box(dim, 4, along_x(dim, 1))], "corner": [box(dim, 2), box(dim, 2, 1.0)],
                      "hanging": [box(dim, 3), box(dim, 7, along_x(dim, 1))], "plug": [hollow, box(dim, 2, 1 / 3, 1 / 3)],
                      "island": [hollow, box(dim, 1, 0.4, 0.1)], "round-off": [box(dim, 2), box(dim, 3, along_x(dim, 1 - 1e-9))]}
            for (name, parts), digits in itertools.product(meshes.items(), (17, 6)):
                with self.subTest(dim=dim, name=name, digits=digits):
                    self.assertEqual(self.overlaps(self.info(gmsh2(turned(together(*parts), digits)))), [])

    def test_a_fan_is_searched_to_its_end(self):
        n = 30000
        rim = [(math.cos(2 * math.pi * k / n), math.sin(2 * math.pi * k / n), 0) for k in range(n)]
        self.assertEqual(self.info(gmsh2(Mesh(2, rim + [(0, 0, 0)], [((n, k, (k + 1) % n), 0) for k in range(n)])))["warnings"], [])

    def test_a_search_that_would_be_quadratic_is_given_up(self):
        n = 10000
        teeth = [Mesh(2, [(k / n, 0, 0), ((k + 0.5) / n, 0, 0), (k / n + 9, 9, 0)], [((0, 1, 2), 0)]) for k in range(n)]
        [warning] = self.overlaps(self.info(gmsh2(together(*teeth))))
        self.assertIn("too tangled", warning)


harness.main()
