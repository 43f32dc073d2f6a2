"""--velocity, --upwind and --dg auto: what they report, refuse, save and export."""
import numpy

import harness

LAYER = ["square:8", "--diffusion", "1e-3", "--velocity", "1; 0.5"]


class Convection(harness.TestCase):
    def test_a_stiff_penalty_is_warned_of_and_its_cure_works(self):
        stiff = self.report("solve", *LAYER, "--p", "5")
        self.assert_close(stiff["peclet"], 1.25 ** 0.5 * 2 ** 0.5 / 8 / 2e-3, 1e-12)
        self.assertNotIn("penalty_error", stiff)
        self.assertRegex(stiff["warnings"][0], "oscillates.*Loosen the penalty to p = 3")
        self.assertEqual(self.report("solve", *LAYER, "--p", "3")["warnings"], [])
        self.assertRegex(self.report("solve", *LAYER, "--dg", "none")["warnings"][0], "Use DG there with p = 3")

    def test_a_sweep_does_not_measure_against_fem(self):
        sweep = self.report("sweep", *LAYER, "--p", "2:6:2")
        self.assertNotIn("fem", sweep)
        self.assertLess(10 * sweep["rows"][0]["sipg_distance"], sweep["rows"][1]["sipg_distance"])

    def test_a_project_keeps_the_flow_and_the_cells_that_were_chosen(self):
        path = str(self.folder / "layer.flatdg")
        given = self.report("solve", *LAYER, "--upwind", "0.75", "--p", "2", "--dg", "auto", "-o", path)
        self.assertLess(given["unknowns"], given["all_dg_unknowns"])
        self.assertEqual(self.report("solve", path)["integral"], given["integral"])
        self.assertNotEqual(self.report("solve", path, "--upwind", "1")["integral"], given["integral"])

    def test_the_matrix_is_exported_whole(self):
        path = self.folder / "a.mtx"
        self.cli("solve", "interval:2", "--diffusion", "0", "--velocity", "2", "-o", str(path))
        lines = path.read_text().splitlines()
        self.assertTrue(lines[0].endswith("real general"))
        matrix = numpy.zeros((4, 4))
        for row, column, value in map(str.split, [line for line in lines if line[0] != "%"][1:]):
            matrix[int(row) - 1, int(column) - 1] = float(value)
        numpy.testing.assert_allclose(matrix, [[1, 1, 0, 0], [-1, 1, 0, 0], [0, -2, 1, 1], [0, 0, -1, 1]], atol=1e-14)

    def test_bad_flows_are_named(self):
        for arguments, words in ((["--velocity", "1"], "component"), (["--velocity", "1; 1/x"], "finite"),
                                 (["--velocity", "x > 0.5; 0", "--diffusion", "0"], "both are 0")):
            self.assertIn(words, self.refusal("solve", "square:4", *arguments))
        self.assertIn("from 0 to", self.refusal("solve", *LAYER, "--upwind", "-1", status=2))


harness.main()
