"""A user's own mesh and problem in the real window: what is wrong is said, and cured in one click."""
import json

import desktop
import harness
import meshes


class OwnProblem(desktop.WindowCase):
    def start_of_optimal_band(self, window):
        """As an exponent, from the colour of the strip's top row: red and yellow lean to red, green does not."""
        row = window.pixels("strip")[1]
        left = window.widget("strip")["box"][0]
        for tenths in range(11, 70):
            red, green, _ = row[round(window.slider_place(tenths / 10 + 0.03)[0] - left)]
            if green > red + 10:
                return tenths / 10
        return None

    def test_a_mesh_file_opens_fitted_and_the_soft_rule_is_told(self):
        (self.folder / "thin.off").write_text(meshes.STRETCHED)
        window = self.start("thin.off")
        self.assert_close(window.state()["integral"], 0.03193, 1e-3)
        self.assertIn("Optimal: the solution is 0.45\xa0% away", window.text("regime"))
        self.assertIn("If u is smooth, expect L² order 2", window.text("regime"))
        self.assertIsNone(window.find("fit_penalty"))
        self.assertEqual(self.start_of_optimal_band(window), 4)

        self.assert_close(window.choose("mode", "Exponent p")["integral"], 0.1081, 1e-3)
        self.assertIn("too soft for this mesh: the solution is 219\xa0% away", window.text("regime"))
        self.assertEqual(window.text("penalty_error"), "219\xa0%")
        start = self.start_of_optimal_band(window)
        errors = [self.report("solve", "thin.off", "--p", p)["penalty_error"] for p in (start - 0.1, start + 0.1)]
        self.assertTrue(errors[0] > 0.1 > errors[1], errors)

        self.assert_close(window.click("fit_penalty")["integral"], 0.03193, 1e-3)
        self.assertIsNone(window.find("fit_penalty"))

    def test_no_band_is_optimal_where_fem_has_no_unknown(self):
        (self.folder / "strip.off").write_text(meshes.grid(meshes.steps(8), [0, 0.2]))
        window = self.start("strip.off")
        self.assertIn("Plain FEM gives 0", window.text("regime"))
        self.assertIsNone(self.start_of_optimal_band(window))

    def test_an_outline_is_meshed_fitted(self):
        window = self.start()
        window.click("tool:outline")
        window.click("rectangle")
        window.drag(window.mesh_place(0.1, 0.1), window.mesh_place(0.5, 0.3), window.mesh_place(0.9, 0.6))
        window.key("ctrl+s")
        window.answer_file_dialog(self.folder / "plate.flatdg")
        self.assertEqual(json.loads((self.folder / "plate.flatdg").read_text())["penalty"],
                         {"mode": "fitted", "value": 4, "temper_all": False})

    def test_a_leftover_u_is_told_and_can_be_dropped(self):
        window = self.start()
        self.assertIsNone(window.find("warning_text"))
        self.assertIsNotNone(window.find("l2_error"))
        window.choose("add_menu", "Boundary Condition…")
        self.assertIsNotNone(window.find("drop_exact_first"))
        window.click("kind_neumann")
        window.type("entry_where", "y < 0.001 || y > 0.999")
        window.type("source", "0")
        self.assertLess(window.type("dirichlet", "1 - x")["integral"], 0.1)
        self.assertRegex(window.text("warning_text"), "source f.*value g.*flux still comes from u")
        self.assertIsNone(window.find("l2_error"))
        self.assertNotIn("order", window.text("regime"))

        plate = self.report("solve", "square:8", "--dg", "x>0.5", "--p", 3, "--source", 0, "--dirichlet", "1-x",
                            "--neumann", "y < 0.001 || y > 0.999")
        self.assertEqual(window.click("drop_exact")["integral"], plate["integral"])
        self.assertEqual(window.text("exact"), "")
        self.assertIsNone(window.find("warning_text"))
        window.key("ctrl+z")
        self.assertIsNotNone(window.find("drop_exact"))

    def test_a_doubtful_formula_shows_its_reading(self):
        window = self.start("square:16")
        window.type("source", "e^-2x<1")
        self.assertIn("“e^-2x” is read as (e^-2)·x", window.text("source_reading"))
        window.type("source", "e^(-2x)")
        self.assertIsNone(window.find("source_reading"))

    def test_a_warning_without_a_button_is_laid_out_in_the_fallback_font(self):
        self.cli("solve", "square:16", "--flux", 1, "-o", "flux.flatdg")
        window = self.start("flux.flatdg", font="DejaVu Sans 10")
        self.assertIn("flux is not used", window.text("warning_text"))
        self.assertIsNone(window.find("drop_exact"))
        self.assertEqual(window.text("flux"), "1")


harness.main()
