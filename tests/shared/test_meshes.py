"""Public mesh files and reference figures, from ../shared."""
import csv
import json
import subprocess

import harness

CAUSES = {"hexahedron": "hexahedra", "curved surface": "curved surface", "not on one line": "Physical Surface"}
NOTICES = {"repeated cells": "repeated", "nodes unused": "unused", "clockwise": "clockwise",
           "higher order": "higher order", "quadrangles": "quadrangle", "not in the first axes": "turned into"}


def expected_rows(verdict):
    with open(harness.SHARED / "meshes" / "EXPECTED.tsv", encoding="utf-8") as table:
        return [row for row in csv.DictReader(table, delimiter="\t") if row["verdict"] == verdict]


@harness.needs_shared
class Shared(harness.TestCase):
    def test_meshes_load_and_solve(self):
        self.assertTrue(expected_rows("load"))
        for row in expected_rows("load"):
            with self.subTest(row["file"]):
                report = self.report("solve", harness.SHARED / "meshes" / row["file"])
                for key in "dim", "cells", "vertices":
                    self.assertEqual(report[key], int(row[key]), key)
                self.assert_close(report["measure"], float(row["measure"]), 1e-8)
                self.assertGreater(report["integral"], 0)
                self.assertLess(report["residual"], 1e-6)
                warnings = " ".join(report["warnings"])
                for remark, notice in NOTICES.items():
                    if remark in row["remarks"]:
                        self.assertIn(notice, warnings)
                self.assertNotRegex(warnings, "slit|hanging|folds|degenerate|overlap|tangled")

    def test_the_fitted_penalty_keeps_near_fem(self):
        """All but 3D meshes with hardly an inner vertex, which get a warning."""
        for row in expected_rows("load"):
            report = self.report("solve", harness.SHARED / "meshes" / row["file"], "--fitted")
            is_far = report.get("penalty_error", 1) > 0.1
            self.assertEqual(is_far, "plain fem" in " ".join(report["warnings"]).lower(), row["file"])
            self.assertTrue(not is_far or report["dim"] == 3 or "penalty_error" not in report, row["file"])

    def test_meshes_are_refused(self):
        self.assertTrue(expected_rows("refuse"))
        for row in expected_rows("refuse"):
            [cause] = [words for remark, words in CAUSES.items() if remark in row["remarks"]]
            self.assertIn(cause, self.refusal("info", harness.SHARED / "meshes" / row["file"]))

    def test_a_lesson_holds_a_painted_mesh(self):
        for name in "gmsh22_tri_channel_hole.msh", "gmsh41_tet_mixed_orientation.msh":
            run = subprocess.run([harness.BUILD / "tests/teach_saved_lessons", "-p", "/saved-lessons/public",
                                  harness.SHARED / "meshes" / name], capture_output=True, text=True)
            self.assertIn("\nok 1 /saved-lessons/public", run.stdout, run.stdout + run.stderr)

    def test_reference_figures(self):
        for case in json.loads((harness.SHARED / "reference.json").read_text()):
            mesh, *options = case["solve"]
            report = self.report("solve", mesh if ":" in mesh else harness.SHARED / mesh, *options)
            for key, expected in case["expect"].items():
                self.assert_close(report[key], expected, case["tolerance"], f"{key} of {case['solve']}")


harness.main()
