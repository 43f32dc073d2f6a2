"""Mesh files with seams: finding them, stitching them, and taking them out and in again."""
import math

import harness
import meshio
import numpy as np
import plain_fem
from mesh_case import MeshCase
from meshes import FOUR_PARTS, HANGING, block, joined

LEFT = block((0, 0.5, 3), (0, 1, 5))
SQUARES = {
    "hanging nodes": HANGING,
    "seams that cross": FOUR_PARTS,
    "a slit": joined(LEFT, block((0.5, 1, 2), (0, 1, 5))),
    "some nodes coincide": joined(block((0, 0.5, 3), (0, 1, 6)), block((0.5, 1, 4), (0, 1, 9))),
    "two seams": joined(block((0, 0.3, 2), (0, 1, 5)), block((0.3, 0.6, 2), (0, 1, 7)), block((0.6, 1, 3), (0, 1, 4))),
    "a T": joined(LEFT, block((0.5, 1, 4), (0, 0.45, 4)), block((0.5, 1, 3), (0.45, 1, 3))),
    "a corner": joined(block((0, 1, 8), (0, 1, 8), keep=lambda x, y: min(x, y) < 0.5), block((0.5, 1, 6), (0.5, 1, 6))),
    "a loop": joined(block((0, 1, 8), (0, 1, 8), keep=lambda x, y: max(abs(x - 0.5), abs(y - 0.5)) > 0.25),
                     block((0.25, 0.75, 5), (0.25, 0.75, 7))),
}
PAINTINGS = "none", "all", "x + y < 0.9"
SQUARE_INTEGRAL = 0.0351443  # of the solution for f = 1, from its series


def band_of_caps(width, rows=16):
    """The unit square, with staggered nodes on the sides of a thin gap that triangles fill."""
    heights = [0, *((j + 0.5) / rows for j in range(rows)), 1]
    left, right = [(0.5 - width, j / rows) for j in range(rows + 1)], [(0.5, y) for y in heights]
    band = [[left[j], right[j], right[j + 1]] for j in range(rows + 1)] + [[left[j], right[j + 1], left[j + 1]] for j in range(rows)]
    return joined(block((0, 0.5 - width, 8), (0, 1, rows)) + band
                  + block((0.5, 1, 8), (0, rows + 1, rows + 1), lambda x, y: (x, heights[round(y)])))


class Seams(MeshCase):
    def solve(self, mesh, *options):
        return self.report("solve", self.save(mesh, "mesh.off"), *options)

    def test_hanging_nodes_are_a_wall_until_they_are_stitched(self):
        walled, stitched = (self.solve(HANGING, "--dg", "none", "--fitted", *option) for option in ([], ["--stitch"]))
        self.assert_mesh(walled, 80, 55, 1, "4 hanging nodes")
        self.assertIn("--stitch", walled["warnings"][0])
        self.assertLess(walled["integral"], SQUARE_INTEGRAL / 2)
        self.assert_mesh(stitched, 80, 55, 1)
        self.assertEqual(stitched["flat_elements"], 4 + 8)  # one on each edge of either side

    def test_awkward_seams_pass_the_patch_test(self):
        """Only one side is Dirichlet, so all the heat must cross the seams."""
        for name, mesh in SQUARES.items():
            for dg in PAINTINGS:
                report = self.solve(mesh, "--stitch", "--dg", dg, "--penalty", "1e8", "--source", 0, "--boundary", "all: neumann=0",
                                    "--boundary", "x == 0: dirichlet=0", "--boundary", "x == 1: neumann=1")
                self.assert_close(report["integral"], 0.5, 1e-5, (name, dg))
                self.assertLess(report["max_jump"], 1e-6, (name, dg))

    def test_awkward_seams_converge(self):
        for name, mesh in SQUARES.items():
            report = self.solve(mesh, "--stitch", "--dg", "none", "--fitted", "--refine", 2)
            self.assertEqual(report["warnings"], [], name)
            self.assert_close(report["integral"], SQUARE_INTEGRAL, 0.015, name)

    def test_a_seam_that_ends_inside_an_edge(self):
        mesh = joined(LEFT, block((0.5, 1, 4), (0.13, 0.71, 4)))
        self.assert_mesh(self.info(mesh, "--stitch", name="mesh.off"), 64, 51, 0.79, "2 cells were cut in two")
        report = self.solve(mesh, "--stitch", "--dg", "none", "--penalty", "1e8", "--exact", "1 + 2x - 3y", "--boundary", "x > 0: neumann=")
        self.assertLess(report["l2_error"], 1e-6)

    def test_coordinates_with_four_decimals(self):
        def turned(x, y):
            return round(x * math.cos(0.7) - y * math.sin(0.7), 4), round(x * math.sin(0.7) + y * math.cos(0.7), 4)
        mesh = joined(block((0, 0.5, 8), (0, 1, 16), turned), block((0.5, 1, 12), (0, 1, 24), turned))
        self.assertIn("--stitch", self.info(mesh, name="mesh.off")["warnings"][-1])
        report = self.solve(mesh, "--stitch", "--dg", "none", "--fitted")
        self.assertEqual(report["warnings"], [])
        self.assert_close(report["integral"], SQUARE_INTEGRAL, 0.015)

    def test_what_cannot_be_stitched(self):
        def polar(r, angle):
            return r * math.cos(angle), r * math.sin(angle)
        apart = block((0.505, 1, 4), (0, 1, 9))
        for mesh in joined(LEFT, apart), joined(block((0.5, 1, 3), (0, 1.5, 7), polar), block((1, 1.5, 3), (0, 1.5, 9), polar)):
            self.assertRegex(self.refusal("solve", self.save(mesh, "gap.off"), "--stitch"), r"The gap at \(.*\) is not flat")
        one_of_two = joined(block((-0.5, 0, 2), (0, 1, 10)), LEFT, apart)
        self.assertIn("up to 0.005 apart", self.solve(one_of_two, "--stitch", "--fitted")["warnings"][0])

        points = [(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1), (0.5, 0.5, 0), (0, 0, -1)]
        meshio.write_points_cells(self.folder / "solid.vtu", points, [("tetra", [[0, 1, 2, 3], [0, 1, 4, 5], [0, 4, 2, 5]])])
        self.assertIn("2D only", self.refusal("solve", "solid.vtu", "--stitch"))
        self.assertIn("nothing to stitch", self.report("info", "square:2", "--stitch")["warnings"][0])

    def test_what_a_seam_cannot_take(self):
        for options, words in (["--scheme", "sipg"], "Only tfem"), (["--beta", "0.01"], "Set β to 0"), \
                              (["--boundary", "x == 0.5: dirichlet=1"], "no boundary"):
            self.assertIn(words, self.refusal("solve", "blocks:4:6", *options))
        self.assertIn("blocks:8:10", self.refusal("info", "blocks:4"))

    def test_files_come_back_stitched(self):
        for name in "hanging nodes", "seams that cross", "a slit":
            for dg in PAINTINGS:
                saved = self.solve(SQUARES[name], "--stitch", "--dg", dg, "-o", "u.vtu", "-o", "u.msh", "-o", "u.flatdg")
                self.cli("flatten", "u.flatdg", "--thickness", "0.2", "-o", "thick.msh")
                for path in "u.vtu", "u.msh", "u.flatdg", "thick.msh":
                    report = self.report("solve", path)
                    # Where the two sides of a seam share a vertex, a flat mesh has two.
                    self.assert_same_solution(report | {"vertices": saved["vertices"]}, saved)
                    self.assertNotRegex(str(report["warnings"]), "hanging|slit")

    def test_a_plain_fem_code_reproduces_the_solution(self):
        for name in "hanging nodes", "a loop":
            for dg in PAINTINGS:
                self.solve(SQUARES[name], "--stitch", "--dg", dg, "--jmin", "1e-3", "-o", "u.vtu", "-o", "u.flatdg")
                self.cli("flatten", "u.flatdg", "-o", "flat.msh")
                np.testing.assert_allclose(plain_fem.solve(self.folder / "flat.msh", 1e-3),
                                           meshio.read(self.folder / "u.vtu").point_data["u"], rtol=1e-10)

    def test_cells_on_which_fem_locks(self):
        locked, cured = (self.solve(band_of_caps(1e-6), "--dg", "none", *option) for option in ([], ["--temper-all"]))
        self.assert_mesh(locked, 561, 315, 1, "--temper-all")
        self.assertLess(locked["integral"], 0.6 * SQUARE_INTEGRAL)
        self.assert_close(cured["integral"], SQUARE_INTEGRAL, 0.02)
        # The locked solution is no reference for the cured one.
        self.assert_mesh(cured, 561, 315, 1, "softens 33 real cells")
        self.assertIsNone(cured.get("penalty_error"))
        self.assertIn("need not be errors", self.cli("study", "mesh.off", "--temper-all", "--levels", 1).stderr)

        harmless = self.solve(band_of_caps(0.01), "--dg", "none")
        self.assertEqual(harmless["warnings"], [])
        self.assert_close(harmless["integral"], SQUARE_INTEGRAL, 0.02)

    def test_a_sweep_is_not_measured_against_a_locked_seam(self):
        self.assertIn("estimated_error", self.report("sweep", "blocks:4:6", "--p", "3:5:2")["rows"][0])
        whole = self.report("sweep", "square:4", "--p", "3:5:2")
        self.assertTrue("fem" in whole and "fem_distance" in whole["rows"][0])


harness.main()
