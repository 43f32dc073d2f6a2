"""flatdg-cli study and sweep, and the tables they write."""
import csv
import math
import re
import shutil
import subprocess
import unittest

import harness

WAVE = ["--exact", "cos(2πx) sin(2πy)"]


class Series(harness.TestCase):
    def read_csv(self, name):
        with open(self.folder / name, newline="") as file:
            return list(csv.DictReader(file))

    def test_study_rows_are_solves(self):
        report = self.report("study", "square:8", *WAVE, "--p", "3,4", "--levels", 3, "--fem")
        rows = report["rows"]
        self.assertEqual([(row["p"], row["level"]) for row in rows], [(p, k) for p in (3, 4) for k in range(3)])
        self.assertEqual([row["flat_elements"] for row in report["fem_rows"]], [0, 0, 0])
        self.assertEqual({row["solver"] for row in rows}, {"direct"})
        alone = self.report("solve", "square:32", *WAVE, "--p", 3)
        self.assertEqual(alone["solver"], "two-level")
        self.assertLessEqual(set(alone) - {"iterations"}, set(rows[2]))
        self.assert_close(rows[2]["l2_error"], alone["l2_error"], 1e-10)
        self.assertNotIn("l2_rate", rows[3])
        self.assert_close(rows[5]["h1_rate"], math.log2(rows[4]["h1_error"] / rows[5]["h1_error"]), 1e-12)

    def test_an_example_brings_its_exponents(self):
        rows = self.report("study", "example:sharpness", "--levels", 1)["rows"]
        self.assertEqual([row["p"] for row in rows], [2.5, 2.8, 3, 3.5, 4])

    def test_study_says_what_it_compares_with(self):
        self.assertIn("finest level", self.cli("study", "square:2", "-o", "a.tex").stdout)
        self.assertIn("finest level", (self.folder / "a.tex").read_text())
        self.assertEqual(self.report("study", "square:2")["reference"], "finest")

    def test_study_warns_of_round_off(self):
        done = self.cli("study", "interval:50", "--exact", "sin(x)", "--p", "3,6", "--levels", 2)
        self.assertRegex(done.stdout, r"p +Level +h +Unknowns +L² error +Rate +Expected")
        self.assertIn("At p = 6 on level 1: Round-off shows", done.stderr)
        self.assertNotIn("At p = 3", done.stderr)

    def test_csv_has_every_digit_in_any_locale(self):
        for command in ["study", "--p", "2.5,4", "--levels", 2], ["sweep", "--p", "2.5:4:4"]:
            rows = self.report(*command, "square:4", *WAVE, "-o", "a.CSV", env=harness.DECIMAL_COMMA)["rows"]
            table = self.read_csv("a.CSV")
            self.assertEqual(len(table), 4)
            for row, line in zip(rows, table):
                for key, text in line.items():
                    if text or "rate" not in key:
                        self.assertEqual(float(text), row[key], key)

    def write_tables(self):
        self.cli("study", "square:2", "--p", "2.5,4", "--fem", "-o", "study.tex", env=harness.DECIMAL_COMMA)
        self.cli("sweep", "square:2", *WAVE, "--p", "-1:4:3", "-o", "sweep.tex", env=harness.DECIMAL_COMMA)

    def test_latex_is_plain(self):
        self.write_tables()
        known = set("usepackage begin end toprule midrule bottomrule cdot min multicolumn footnotesize".split())
        for name in "study.tex", "sweep.tex":
            text = (self.folder / name).read_text(encoding="ascii")
            self.assertLessEqual(set(re.findall(r"\\([a-z]+)", text)), known)
            self.assertNotRegex(re.sub(r"\$[^$\n]+\$", "", text), r"[$_^,#]")
            columns = len(re.search(r"{tabular}{(r+)}", text)[1])
            lines = [line for line in text.splitlines() if line.endswith(r"\\") and "multicolumn" not in line]
            self.assertEqual({line.count("&") for line in lines}, {columns - 1})

    @unittest.skipUnless(shutil.which("pdflatex"), "there is no pdflatex")
    def test_latex_compiles(self):
        self.write_tables()
        (self.folder / "paper.tex").write_text(r"\documentclass{article}\usepackage{booktabs}\begin{document}"
                                               r"\input{study}\par\input{sweep}\end{document}")
        subprocess.run(["pdflatex", "-halt-on-error", "paper"], cwd=self.folder, check=True, capture_output=True)

    def test_sweep_rows_are_solves(self):
        rows = self.report("sweep", "square:8", *WAVE, "--p", "2:5:31")["rows"]
        self.assertEqual([row["p"] for row in rows], [(20 + i) / 10 for i in range(31)])
        alone = self.report("solve", "square:8", *WAVE, "--p", "3.3")
        for key in "jmin", "u_max", "max_jump", "jump_l2", "l2_error", "h1_error":
            self.assert_close(rows[13][key], alone[key], 1e-6, key)
        local = self.report("sweep", "square:8", "--local", "--p", "3.5:3.5:1")["rows"]
        self.assert_close(local[0]["integral"], 0.0380321639852, 1e-10)

    def test_sweep_leaves_out_unstable_sipg(self):
        report = self.report("sweep", "square:4", "--scheme", "sipg", "--p", "2:6:5")
        self.assertEqual([row["p"] for row in report["rows"]], [4, 5, 6])
        self.assertIn("2 exponents are left out. At p = 2: SIPG is unstable", report["warnings"][0])
        self.assertIn("unstable", self.refusal("sweep", "square:4", "--scheme", "sipg", "--p", "1:2:2"))
        self.assertIn("on level 0: SIPG is unstable", self.refusal("study", "square:4", "--scheme", "sipg", "--p", 2))

    def test_finite_thickness(self):
        report = self.report("solve", "square:4", "--jmin", 0.02, "--beta", 0.01)
        self.assertEqual(report["beta"], 0.01)
        self.assert_close(report["flat_distance"], 4.81e-3, 1e-3)
        self.assertIn("thinnest cell", self.refusal("study", "square:4", "--beta", 0.05))

    def test_refusals_leave_no_file(self):
        for status, arguments, words in [
            (2, ["study", "--p", "3,,4"], "commas"),
            (2, ["study", "--p", ""], "commas"),
            (2, ["study", "--levels", "0"], "whole number"),
            (2, ["study", "--p", "3", "--jmin", "1"], "only one"),
            (2, ["study", "-o", "a.doc"], ".csv"),
            (2, ["sweep", "--p", "2:5"], "FROM:TO:COUNT"),
            (2, ["sweep", "--p", "2:5:1e9"], "FROM:TO:COUNT"),
            (2, ["sweep", "--p", "2,5:5:3"], "FROM:TO:COUNT"),
            (1, ["study", "--levels", "20"], "GB"),
            (1, ["study", "--p", "3,1000"], "floating point"),
            (1, ["sweep", "--neumann", "1"], "source and flux must balance"),
            (1, ["sweep", "-o", "nowhere/a.csv"], "nowhere"),
        ]:
            self.assertIn(words, self.refusal(*arguments, "square:4", "-o", "a.csv", status=status))
            self.assertEqual(list(self.folder.iterdir()), [])


harness.main()
