"""Some examples, the Convergence page, the export dialog and the keyboard, in the real window."""
import csv
import subprocess

import desktop
import harness
from desktop import share_changed


def ink(pixels):
    return float((pixels.min(axis=2) < 200).mean())


class Examples(desktop.WindowCase):
    def test_a_stroke_calms_the_outflow_layer_and_a_stiff_penalty_undoes_that(self):
        window = self.start("example:outflow-layer")
        self.assertIn("Use DG there", window.text("regime"))
        window.press(window.mesh_place(0.99, 0.01))
        for y in 0.5, 0.99:
            window.move(window.mesh_place(0.99, y))
        window.wait(lambda now: window.find("0…0.995", now), "calm during the stroke")
        window.release()
        self.assertRegex(window.text("regime"), "^Stable")
        window.click(window.slider_place(5))
        self.assertIn("Loosen the penalty", window.text("regime"))
        window.click(window.slider_place(2))
        self.assertEqual(window.choose("Paint", "DG Only Where It Is Needed")["unknowns"],
                         self.report("solve", "example:outflow-layer", "--dg", "auto")["unknowns"])

    def test_the_front_plays_and_its_centre_is_dragged(self):
        window = self.start("example:front")
        first = window.state()["dg_cells"]
        moved = window.drag(window.mesh_place(0.5, 0.5), window.mesh_place(0.1, 0.2))
        self.assertAlmostEqual(moved["front.y"], 0.2, delta=0.01)
        self.assertNotEqual(moved["dg_cells"], first)
        window.approach(window.place("play"))
        window.screen.xdotool("click", 1)
        window.wait(lambda now: now["dg_cells"] == 512 and now["front.progress"] == 1, "the front to cross the mesh")
        # At the end, playing starts again from the beginning. The second click pauses.
        window.screen.xdotool("click", "--repeat", 2, "--delay", 0, 1)
        paused = window.settle()["front.progress"]
        self.assertLess(paused, 1)
        self.assertEqual(window.settle()["front.progress"], paused)
        self.assertEqual(window.drag(window.place("scrubber"), window.place("scrubber", 0))["dg_cells"], 0)

    def test_painting_in_1d_and_on_what_is_visible_in_3d(self):
        window = self.start("example:1d")
        window.key("f")
        self.assertEqual(window.drag(window.mesh_place(0.05), window.mesh_place(0.35))["dg_cells"], 6)
        window.key("v")
        self.assertEqual(window.click(window.mesh_place(0.55))["cells"], 11)
        window.key("x")
        self.assertEqual(window.click(window.mesh_place(0.8))["cells"], 10)
        window.kill()

        window = self.start("cube:3")
        window.key("f")
        painted = 162 - window.drag(window.place("mesh_canvas", 0.4), window.place("mesh_canvas", 0.7))["dg_cells"]
        self.assertTrue(2 <= painted <= 24, painted)
        half = window.pixels("solution_canvas")
        window.click(window.place("cut", 0.9))
        self.assertGreater(share_changed(half, window.pixels("solution_canvas")), 0.1)

    def test_real_thickness_changes_the_solution_and_sipg_can_be_unstable(self):
        window = self.start("square:4")
        flat = window.state()["integral"]
        window.scroll_to("beta")
        state = window.click(window.place("beta", 0.7))
        self.assertEqual(state["integral"], self.report("solve", "square:4", "--beta", state["beta"])["integral"])
        self.assertNotEqual(state["integral"], flat)
        self.assertFalse(window.widget("thickness")["sensitive"])
        window.scroll_to("fill_holes")
        self.assertEqual(window.click("fill_holes")["integral"],
                         self.report("solve", "square:4", "--beta", state["beta"], "--fill-holes")["integral"])
        window.choose("scheme", "SIPG")
        window.type("value", "1")
        self.assertIn("unstable", window.text("problem"))

    def test_a_study_and_a_sweep(self):
        window = self.start("example:half-painted", env=harness.DECIMAL_COMMA)
        window.key("alt+2")
        window.type("exponents", "3,5 4")
        window.wait(lambda now: window.find("Run", now), "the study to end")
        window.click("export_table")
        window.answer_file_dialog(self.folder / "rates.csv")
        rows = list(csv.DictReader((self.folder / "rates.csv").open()))
        expected = self.report("study", "example:half-painted", "--p", "3.5,4", "--levels", "4")["rows"]
        self.assertEqual(len(rows), 12)
        self.assert_close(float(rows[7]["l2_rate"]), expected[7]["l2_rate"], 1e-6)
        self.assertIsNotNone(window.find(f"{expected[7]['l2_rate']:.2f}"))

        window.choose("kind", "Penalty sweep")
        window.wait(lambda now: window.find("Run", now), "the sweep to end")
        self.assertGreater(ink(window.pixels("study_canvas")), 0.005)
        swept = self.report("sweep", "example:half-painted", "--p", "1:7:31")["rows"]
        self.assertAlmostEqual(window.click("use_best")["penalty"], min(swept, key=lambda row: row["l2_error"])["p"])
        window.key("alt+2")
        window.wait(lambda now: window.find("Run", now), "the new sweep to end")
        window.choose("kind", "Real width")
        self.assertIn("DG", window.text("study_error"))

    def test_a_two_column_pdf_and_frames_from_the_dialog(self):
        window = self.start()
        window.key("ctrl+e")
        plain = window.pixels("preview")
        window.choose("format", "PDF")
        window.choose("preset", "Two journal columns")
        window.type("figure_title", "a < b & 5% of c_1")
        self.assertGreater(share_changed(plain, window.pixels("preview")), 0.02)
        window.click("export_file")
        window.answer_file_dialog(self.folder / "figure")
        text = subprocess.run(["pdftotext", self.folder / "figure.pdf", "-"], capture_output=True, encoding="utf-8").stdout
        self.assertIn("a < b & 5% of c_1", text)

        window.key("ctrl+e")
        window.choose("format", "PNG")
        window.type("dpi", "100")
        window.click("embed")
        window.click("export_file")
        window.answer_file_dialog(self.folder / "state.png")
        self.assertEqual(self.report("solve", "state.png")["integral"], window.state()["integral"])

        window.key("ctrl+e")
        window.type("width", "1e9")
        self.assertFalse(window.widget("export_file")["sensitive"])
        window.type("width", "4")
        window.type("height", "3")
        window.choose("varied", "Drawn thickness")
        window.type("frames", "3")
        window.click("export_file")
        window.answer_file_dialog(self.folder / "strip.png")
        self.assertEqual(sorted(path.name for path in self.folder.glob("strip*")), [f"strip-00{n}.png" for n in (1, 2, 3)])

    def test_a_web_page_from_the_dialog(self):
        window = self.start("square:4")
        window.key("ctrl+e")
        window.choose("format", "Web page")
        self.assertIsNone(window.find("dpi"))
        window.type("stops", "2.5")
        self.assertFalse(window.widget("export_file")["sensitive"])
        window.type("stops", "3")
        window.click("embed")
        window.click("export_file")
        window.answer_file_dialog(self.folder / "page")
        self.assertEqual((self.folder / "page.html").read_text().count("<figure"), 2)
        self.assertEqual(self.report("solve", "page.html")["integral"], window.state()["integral"])

        (self.folder / "two.lesson").write_text(
            '<lesson input="page.html"><title>L</title>' + 2 * "<step><title>S</title><text>T</text></step>" + "</lesson>")
        window.key("ctrl+o")
        window.answer_file_dialog(self.folder / "two.lesson")
        window.key("ctrl+e")
        window.type("stops", "2")
        window.click("export_file")
        window.answer_file_dialog(self.folder / "lesson")
        self.assertIn('id="step-2"', (self.folder / "lesson.html").read_text())

    def test_the_dialog_offers_fewer_stops_for_a_large_page(self):
        window = self.start("square:48")
        window.key("ctrl+e")
        window.choose("format", "Web page")
        self.assertIsNone(window.find("fewer_stops"))
        window.type("stops", "97")
        self.assertIn("With 49 stops", window.text("summary"))
        window.click("fewer_stops")
        self.assertEqual(window.text("stops"), "49")
        self.assertIn("One file of about", window.text("summary"))


harness.main()
