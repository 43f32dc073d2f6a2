"""Meshes that are untidy but ordinary, and those that are refused."""
import math
import os
import re

import harness
import samples
from mesh_case import MeshCase
from samples import Mesh, gmsh2, square


def plane(points, *cells):
    return Mesh(2, [(x, y, 0) for x, y in points], [(nodes, 0) for nodes in cells])


def duplicate_nodes(mesh, as_quadrangles):
    """As Gmsh's DuplicateNodes plugin: private nodes for each cell and for the outside of each boundary edge."""
    points, cells, sides = [], [], {}
    for nodes, tag in mesh.cells:
        copy = {node: len(points) + k for k, node in enumerate(nodes)}
        points += [mesh.points[node] for node in nodes]
        cells.append((tuple(copy.values()), tag))
        for edge in map(sorted, zip(nodes, nodes[1:] + nodes[:1])):
            sides.setdefault(tuple(edge), []).append([copy[node] for node in edge])
    for edge, pairs in sides.items():
        if len(pairs) == 1:
            pairs.append([len(points), len(points) + 1])
            points += [mesh.points[node] for node in edge]
        (a, b), (other_a, other_b) = pairs
        strip = [(b, a, other_a, other_b)] if as_quadrangles else [(b, a, other_a), (other_a, other_b, b)]
        cells += [(nodes, 0) for nodes in strip]
    return Mesh(2, points, cells, [(sides[nodes][1], tag) for nodes, tag in mesh.facets])


class Ordinary(MeshCase):
    def test_tags_repeats_and_orientation(self):
        mesh = square()
        mesh.points.append((9, 9, 9))
        mesh.cells[0] = ((4, 1, 0), 1)
        mesh.cells += [((1, 4, 0), 5), ((1, 1, 4), 1)]
        report = self.info(gmsh2(mesh, tag_of=lambda node: 10**12 - 1000 * node if node % 2 else 30 - node))
        self.assert_mesh(report, 8, 9, 1, "1 cell names a node twice", "1 repeated cell", "1 unused node", "1 cell had")
        self.assertEqual(self.groups(report)["5"], ("cells", 1))

    def test_second_order_and_no_groups(self):
        report = self.info(gmsh2(plane([(0, 0), (2, 0), (0, 2), (1, -1), (1, 1), (0, 1)], range(6))))
        self.assert_mesh(report, 1, 3, 2, "Only their corners")
        self.assertEqual(report["groups"], [])

    def test_polygons_are_split_inside_themselves(self):
        for points, area in [([(0, 0), (9, -1), (8, 0), (9, 1)], 8), ([(0, 0), (1, 0), (2, 0), (1, 9)], 9),
                             ([(0, 0), (1, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)], 3)]:
            n = len(points)
            for first in range(n):
                mesh = plane(points, [(first + k) % n for k in range(n)])
                self.assert_mesh(self.info(samples.off(mesh)), n - 2, n, area, "was split")

    def test_any_plane_unit_and_origin(self):
        expected = self.report("solve", "square:2", "--jmin", "0.01")["integral"]
        c, s = math.cos(0.7), math.sin(0.7)
        for move, unit, tolerance, notice in [
            (lambda x, y, z: (x, y, 1e-16 * math.sin(9 * x + y)), 1, 1e-12, "round-off"),
            (lambda x, y, z: (x, y, 5), 1, 1e-12, "constant"),
            (lambda x, y, z: (3, x, y), 1, 1e-12, "turned into"),
            (lambda x, y, z: (c * x - s * c * y + 4, s * x + c * c * y, s * y), 1, 1e-12, "turned into"),
            (lambda x, y, z: [float(f"{t:.6g}") for t in (c * x + 1, y, s * x + 1)], 1, 1e-4, "turned into"),
            (lambda x, y, z: (1e-9 * c * x, 1e-9 * y, 1e-9 * s * x), 1e-9, 1e-12, "turned into"),
            (lambda x, y, z: (1e6 * x, 1e6 * y, 0), 1e6, 1e-12, None),
            (lambda x, y, z: (x + 5e8, y - 7e8, 0), 1, 1e-9, None),
        ]:
            report = self.report("solve", self.save(gmsh2(square().moved(move))), "--jmin", 0.01 * unit**2)
            self.assert_close(report["integral"], expected * unit**4, tolerance)
            self.assertEqual([notice in warning for warning in report["warnings"]], [True] if notice else [])

    def test_a_slit_is_kept_until_it_is_welded(self):
        mesh = square()
        mesh.points.append((0.5 + 1e-13, 0, 0))
        mesh.cells[2:4] = [((9, 2, 5), 2), ((9, 5, 4), 2)]
        self.assert_mesh(self.info(gmsh2(mesh)), 8, 10, 1, "1 node is coincident with another, at (0.5, 0)")
        self.assertEqual(self.report("solve", "mesh.msh")["flat_elements"], 34)
        self.assert_same_solution(self.report("solve", "mesh.msh", "--weld", "--dg-group", "2", "--neumann-group", "7"),
                                  self.report("solve", "square:2", "--dg", "x > 0.5", "--neumann", "x == 1"))
        self.cli("flatten", "mesh.msh", "-o", "flat.msh")
        self.assertEqual(self.report("info", "flat.msh")["vertices"], 10)

    def test_hanging_nodes(self):
        mesh = plane([(0, 0), (1, 0), (0, 1), (1, 1), (0.333333, 0.666668)], (0, 1, 2), (1, 3, 4), (4, 3, 2))
        self.assertIn("1 hanging node, at (0.333333, 0.666668)", self.info(gmsh2(mesh))["warnings"][0])
        points = [(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1), (0, 0, -1), (0.5, 0.5, 0)]
        mesh = Mesh(3, points, [((0, 1, 2, 3), 0), ((0, 5, 1, 4), 0), ((0, 2, 5, 4), 0)])
        self.assert_mesh(self.info(gmsh2(mesh)), 3, 6, 1 / 3, "1 hanging node, at (0.5, 0.5, 0)")

    def test_folds_and_degenerate_cells(self):
        self.assert_mesh(self.info(gmsh2(plane([(0, 0), (2, 0), (1, 2), (1, 1)], (0, 1, 2), (0, 1, 3)))), 2, 4, 3,
                         "folds over at 1 facet, at (1, 0)")
        cap = plane([(0, 0), (2, 0), (1, 0), (1, 1), (1, -1)], (0, 2, 3), (2, 1, 3), (0, 1, 2), (0, 4, 1))
        self.assert_mesh(self.report("solve", self.save(gmsh2(cap)), "--p", 3), 4, 5, 2, "1 cell is degenerate")

    def test_duplicate_nodes_plugin(self):
        for as_quadrangles in True, False:
            name = self.save(gmsh2(duplicate_nodes(square(), as_quadrangles)))
            report = self.report("solve", name)
            self.assert_same_solution(report, self.report("solve", "square:2"))
            self.assertEqual(report["dg_cells"], 8)
            self.assertIn("holds 32 flat elements", " ".join(report["warnings"]))
            self.assert_same_solution(self.report("solve", name, "--dg", "none", "--neumann-group", "outlet"),
                                      self.report("solve", "square:2", "--dg", "none", "--neumann", "x == 1"))


class Refused(MeshCase):
    def assert_refused(self, content, *parts, name="mesh.msh"):
        message = self.refusal("info", self.save(content, name))
        for part in f"“{name}”", *parts:
            self.assertIn(part, message)

    def test_meshes_that_cannot_be_used(self):
        points, corners = square().points, samples.cube().points
        self.assert_refused(gmsh2(Mesh(2, points, [], [((0, 2), 7), ((2, 8), 7)])), "only boundary", "Physical Surface")
        self.assert_refused(gmsh2(square().moved(lambda x, y, z: (x, y, 1e-3 * x * x))), "curved surface")
        self.assert_refused(gmsh2(Mesh(2, points, [])), "no cells")
        self.assert_refused(gmsh2(Mesh(2, points, [((0, 1, 2), 1)])), "No cell has a length, area or volume")
        self.assert_refused(gmsh2(Mesh(2, points, [((3, 4, k), 1) for k in (0, 1, 7)])), "Three or more cells")
        for write, n_corners in (gmsh2, 8), (samples.vtk, 6), (samples.vtu, 8):
            self.assert_refused(write(Mesh(3, corners, [(range(n_corners), 1)])), "hexahedra, wedges", "tetrahedra")

    def test_faults_give_their_line(self):
        astray, unknown = square(), square()
        astray.cells[5] = ((3, 7, 4320), 1)
        unknown.points[4] = (0.5, math.nan, 0)
        for mesh, mark, words in (astray, rb"432[01]", "out of range"), (unknown, rb"nan", "not finite"):
            for write in gmsh2, samples.gmsh4, samples.freefem, samples.medit, samples.mfem, samples.vtk, \
                    samples.vtu, samples.off, samples.obj:
                data = write(mesh).replace(b"4311", b"4321")
                line = data[:re.search(mark, data).start()].count(b"\n") + 1
                with self.subTest(write.__name__):
                    self.assert_refused(data, f"line {line}:", words)
        self.assert_refused(gmsh2(square()).replace(b"5 0.5 0.5", b"5 0.5 O.5"), "line 15:", "found “O.5”")
        self.assert_refused(gmsh2(square()).replace(b"5 0.5 0.5", b"4 0.5 0.5"), "line 15:", "the number 4")

    def test_truncated_files(self):
        for name, data in samples.single_files(square()).items():
            if name.startswith("obj") or "little" in name:
                continue
            with self.subTest(name):
                head = data[:len(data) * 5 // 8] if "raw" not in name and "base64" not in name else data[:-150]
                self.assert_refused(head, "truncated", *([f"line {len(head.splitlines())}:"] if "text" in name else []))

    def test_counts_are_checked_before_memory_is_taken(self):
        self.assert_refused(gmsh2(square()).replace(b"$Nodes\n9", b"$Nodes\n2000000000"), "count of 2000000000")
        self.assert_refused("OFF\n3 99999999999 0\n", "count of")

    def test_other_formats(self):
        for content, name, words in [(b"solid a\n", "a", "format STL"), (b"\x1f\x8b\x08", "a.msh", "Unpack"),
                                     (b"Point(1) = {0, 0, 0};", "a.geo", "Mesh it with Gmsh"),
                                     (b"Dear colleague,", "a.msh", "no format that FlatDG reads"),
                                     (b"MFEM NURBS mesh v1.0\n", "a.mesh", "MFEM NURBS"),
                                     (b'<VTKFile type="ImageData"/>', "a.vti", "unstructured grid"),
                                     (b"$MeshFormat\n3 0 8\n", "a.msh", "version 4.1 or 2.2"), (b"", "a.msh", "empty")]:
            self.assert_refused(content, words, name=name)

    def test_what_is_no_file(self):
        os.mkfifo(self.folder / "pipe.msh")
        for name in "pipe.msh", ".", os.devnull:
            self.assertIn("a folder, a pipe or a device", self.refusal("info", name))
        self.assertIn("No such file", self.refusal("info", "absent.msh"))


harness.main()
