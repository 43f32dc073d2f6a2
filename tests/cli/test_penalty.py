"""The penalty on a user's own mesh: the fitted mode, the measured error, and the warnings."""
import json
import math

import harness
import meshes


class Penalty(harness.TestCase):
    def save(self, text):
        (self.folder / "mesh.off").write_text(text)
        return "mesh.off"

    def test_a_soft_default_is_told_and_the_fitted_mode_cures_it(self):
        coax = math.pi * (1 - 1e-4) / (2 * math.log(100)) - math.pi * 1e-4  # ∫ ln r / ln 0.01
        for mesh, options, integral, tolerance in [
            (meshes.COAX, ["--source", "0", "--dirichlet", "x^2+y^2<0.25"], coax, 0.02),
            (meshes.STRETCHED, [], 0.0318, 0.01),
            (None, [], 0.0150203468179, 1e-8),
        ]:
            command = ["solve", self.save(mesh) if mesh else "cube:4", *options]
            [warning] = self.report(*command)["warnings"]
            self.assertRegex(warning, "too soft.*--fitted")
            fitted = self.report(*command, "--fitted")
            self.assertEqual(fitted["warnings"], [])
            self.assert_close(fitted["integral"], integral, tolerance)

    def test_a_boundary_layer(self):
        command = ["solve", self.save(meshes.BOUNDARY_LAYER), "--exact", "exp(-y/0.001)"]
        soft, fitted = self.report(*command), self.report(*command, "--fitted")
        self.assertLess(soft["u_min"], -100)
        self.assertIn("--fitted", soft["warnings"][0])
        self.assertEqual(fitted["warnings"], [])
        self.assertGreater(fitted["u_min"], -0.02)

    def test_who_is_warned(self):
        mesh = self.save(meshes.STRETCHED)
        for options in ["--p", "4.5"], ["--local"], ["--scheme", "bz"], ["--dirichlet", "300"], ["--solver", "direct"]:
            self.assertIn("--fitted", self.report("solve", mesh, *options)["warnings"][0], options)
        for options in (["--p", "3"], ["--jmin", "0.01"], ["--penalty", "1"], ["--dg", "none"], ["--p", "7"],
                        ["--source", "0", "--dirichlet", "1"], ["--source", "0"], ["--fitted", "--dirichlet", "300"]):
            self.assertEqual(self.report("solve", mesh, *options)["warnings"], [], options)
        report = self.report("solve", "square:1", "--fitted")
        self.assertNotIn("penalty_error", report)
        self.assertIn("Plain FEM gives 0", report["warnings"][0])

    def test_every_command_that_solves_warns(self):
        small = ["--size", "200x150", "-o", "a.png"]
        mesh = self.save(meshes.STRETCHED)
        for command in (["figure", mesh, *small], ["animate", mesh, "--vary", "thickness", "--frames", 1, *small],
                        ["study", mesh, "--levels", 2], ["sweep", mesh, "--p", "3:5:5"]):
            self.assertEqual(self.cli(*command).stderr.count("--fitted"), 1, command)
        self.assertEqual(self.cli("study", "square:2", "--levels", 4).stderr, "")

    def distance_from_fem(self, *problem):
        """By another route: a sweep solves plain FEM by itself, and its L² error against u = 0 is its norm."""
        row = self.report("sweep", *problem, "--p", "3:3:1")["rows"][0]
        return row["fem_distance"] / self.report("solve", *problem, "--dg", "none", "--exact", "0")["l2_error"]

    def test_the_error_is_the_distance_from_plain_fem(self):
        data = ["--source", "1+x", "--dirichlet", "x y", "--diffusion", "1+9x", "--flux", "y", "--neumann", "x>0.999"]
        bow_tie = meshes.off([(0, 0), (0.5, 0.5), (0, 1), (1, 0), (1, 1), (0.2, 0.5), (0.8, 0.5)],
                             [(0, 1, 5), (1, 2, 5), (2, 0, 5), (1, 3, 6), (3, 4, 6), (4, 1, 6)])
        for problem in (["square:6", "--dg", "y>0.4"], ["square:30"], ["cube:3", "--fitted"], ["interval:7", "--local"],
                        [self.save(bow_tie), "--fitted", "--neumann", "0.001<x<0.999", "--source", "x^4"]):
            self.assert_close(self.report("solve", *data, *problem, "--p", 3)["penalty_error"],
                              self.distance_from_fem(*data, *problem), 1e-8, problem)
        self.assertEqual(self.report("solve", "square:4", "--dg", "none")["penalty_error"], 0)

    def test_the_slider_model_takes_the_fitted_mode(self):
        for mesh in self.save(meshes.COAX), "cube:2":
            problem = [mesh, "--fitted", "--dirichlet", "x"]
            rows = self.report("sweep", *problem, "--p", "2:6:17")["rows"]
            self.assertEqual({row["solver"] for row in rows}, {"slider-model"})
            for row in rows[::4]:
                real = self.report("solve", *problem, "--p", row["p"])
                for key in "integral", "max_jump", "penalty_error":
                    self.assert_close(row[key], real[key], 1e-5, key)

    def test_fitted_orders(self):
        rows = self.report("study", "square:16", "--fitted", "--p", "3,4", "--levels", 3, "--exact", "sin(πx) sin(πy)")["rows"]
        for row in rows[2], rows[5]:
            self.assertAlmostEqual(row["l2_rate"], row["p"] - 2, delta=0.07)

    def test_a_degenerate_cell_does_not_set_the_fitted_penalty(self):
        cap = meshes.off([(0, 0), (2, 0), (1, 0), (1, 1), (1, -1)], [(0, 2, 3), (2, 1, 3), (0, 1, 2), (0, 4, 1)])
        report = self.report("solve", self.save(cap), "--fitted", "--source", "0", "--dirichlet", "1+x")
        self.assertLess(report["round_off"], 1e-12)
        self.assert_close(report["integral"], 4, 1e-3)

    def test_projects_and_options(self):
        fitted = self.report("solve", "lshape:3", "--fitted", "--p", 3.5, "-o", "a.flatdg")
        self.assertEqual(json.loads((self.folder / "a.flatdg").read_text())["penalty"]["mode"], "fitted")
        self.assertEqual(self.report("solve", "a.flatdg")["integral"], fitted["integral"])
        self.assertEqual(self.report("solve", "a.flatdg", "--p", 3)["integral"],
                         self.report("solve", "lshape:3", "--fitted", "--p", 3)["integral"])
        self.cli("solve", "lshape:3", "--jmin", 0.5, "-o", "b.flatdg")
        self.assertEqual(self.report("solve", "b.flatdg", "--fitted")["integral"],
                         self.report("solve", "lshape:3", "--fitted")["integral"])
        for clash in ["--local"], ["--jmin", 1], ["--penalty", 1]:
            self.assertIn("--fitted", self.refusal("solve", "square:2", "--fitted", *clash, status=2))

    def test_a_study_holds_a_given_penalty(self):
        for option in ["--penalty", 100], ["--jmin", 0.001]:
            problem = ["--exact", "x(x-1)y(y-1)", *option]
            last = self.report("study", "square:4", *problem, "--levels", 4)["rows"][-1]
            self.assert_close(last["l2_error"], self.report("solve", "square:32", *problem)["l2_error"], 1e-8)
            self.assertEqual(last["expected_l2_rate"], 0)
        self.assertIn("--jmin is not used", self.cli("sweep", "square:16", "--jmin", 1).stderr)

    def test_round_off_is_blamed_on_its_cause(self):
        inclusion = ["--diffusion", "if(abs(x-.5)<0.25 && abs(y-.5)<0.25, 1e12, 1)"]
        for options in [], ["--dg", "none"], ["--fitted"]:
            [warning] = self.report("solve", "square:16", *inclusion, *options)["warnings"]
            self.assertIn("contrast in α, a factor of 10¹²", warning)
        self.assertIn("nearer to p = 4", self.report("solve", "square:16", "--p", 13, "--diffusion", "1+1e4x")["warnings"][0])
        self.assertIn("cells are very small", self.report("solve", "interval:5000", "--solver", "direct")["warnings"][0])


harness.main()
