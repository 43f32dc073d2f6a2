"""flatdg-cli info and solve. The figures in reference.json come from a separate facet-by-facet DG code."""
import json
from pathlib import Path

import harness


class Solve(harness.TestCase):
    def test_reference_figures(self):
        for case in json.loads(Path(__file__).with_name("reference.json").read_text()):
            report = self.report("solve", *case["solve"])
            for key, expected in case["expect"].items():
                self.assert_close(report[key], expected, case["tolerance"], f"{key} of {case['solve']}")
            if "--fitted" not in case["solve"] and "topic" not in case:
                self.assertEqual("jmin" in report, "jmin" in case["expect"])

    def test_readable_output(self):
        self.assertRegex(self.cli("info", "lshape:2").stdout, r"Cells +24\nVertices +21\nMeasure +3\n")
        self.assertRegex(self.cli("solve", "interval:10", "--source", "4").stdout, r"Integral of u_h +0.3344\n")

    def test_no_locale_changes_the_result(self):
        command = ["solve", "square:4", "--exact", "sin(πx) − 0.5y²", "--p", "3.5"]
        expected = self.report(*command)["l2_error"]
        for env in harness.DECIMAL_COMMA, {"LC_ALL": "C"}:
            self.assertEqual(self.report(*command, env=env)["l2_error"], expected)

    def test_a_mesh_with_no_unknown(self):
        report = self.report("solve", "square:1", "--dg", "none", "--dirichlet", "x")
        self.assertEqual((report["unknowns"], report["integral"]), (0, 0.5))

    def test_round_numbers_are_valid_json(self):
        self.assertEqual(self.report("solve", "square:1", "--dg", "none", "--dirichlet", "1e18")["u_max"], 1e18)

    def test_warnings(self):
        self.assertEqual(self.report("solve", "square:16")["warnings"], [])
        self.assertIn("Round-off shows", self.report("solve", "square:16", "--p", "13")["warnings"][0])
        # Here the factors pin the solution to 0, and a correction found with them looks harmless.
        self.assertIn("no digit", self.report("solve", "square:64", "--p", "16", "--exact", "cos(2πx) sin(2πy)")["warnings"][0])
        self.assertIn("softens 128 real cells", self.cli("solve", "square:8", "--p", "2", "--temper-all").stderr)

    def test_bad_problems_name_the_cause(self):
        for arguments, words in [
            (["--source", "1,5"], "--source “1,5”: Column 2: write decimals with a decimal point"),
            (["--dg", "x <"], "--dg “x <”: Column 4"),
            (["--dg", "sqrt(x-2)"], "no finite value at ("),
            (["--source", ""], "Column 1"),
            (["--dirichlet", "1/x"], "g is not finite at (0, 0)"),
            (["--exact", "sqrt(x-0.5)"], "exact solution u, or a derivative of it, is not finite at ("),
            (["--diffusion", "x-0.5"], "α must be positive"),
            (["--neumann", "1"], "source and flux must balance"),
            (["--jmin", "0"], "J_min must be positive"),
            (["--p", "1000"], "beyond what floating point"),
            (["--source", "1e300", "--diffusion", "1e-300"], "overflows"),
            (["--refine", "20"], "the limit is"),
        ]:
            self.assertIn(words, self.refusal("solve", "square:4", *arguments))
        self.assertIn("whole number", self.refusal("info", "square:0"))
        self.assertIn("the limit is", self.refusal("info", "cube:99999999999"))

    def test_wrong_usage(self):
        for arguments in [[], ["slove"], ["solve"], ["solve", "square:2", "--what"], ["info", "square:2", "square:3"],
                          ["solve", "square:2", "--p", "3", "--jmin", "1"], ["solve", "square:2", "--p", "2,5"],
                          ["solve", "square:2", "--local", "--penalty", "1"], ["solve", "square:2", "--scheme", "x"]]:
            self.refusal(*arguments, status=2)


harness.main()
