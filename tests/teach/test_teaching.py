"""The inspector, the line cut, the Matrix page and the lessons, in the real window."""
import csv
import math

import desktop
import harness


class Teaching(desktop.WindowCase):
    def wait_for_text(self, window, name, text):
        window.wait(lambda state: (window.find(name, state) or {}).get("text") == text, f"{text} in {name}")

    def test_inspector_and_cut_follow_the_penalty(self):
        window = self.start("square:2")
        window.type("value", "2")
        window.key("Escape", "i")
        window.click(window.mesh_place(0.5, 0.25))
        self.wait_for_text(window, "facet_d", "1")  # |Γ| / h² with |Γ| = ½ and h² = ½
        window.type("value", "4")
        self.wait_for_text(window, "facet_d", "2")

        window.key("Escape", "Escape", "c")
        end = window.mesh_place(0.9, 0.2)
        window.press(window.mesh_place(0.1, 0.2))
        window.move(window.mesh_place(0.4, 0.2))
        window.settle()
        window.move(end)
        window.release()
        window.wait(lambda state: (window.find("cut_csv", state) or {}).get("sensitive"), "the cut")
        window.click("cut_csv")
        path = window.folder / "cut.csv"
        window.answer_file_dialog(path)
        window.wait(lambda _: path.exists(), "the table")
        rows = [{key: float(value) for key, value in row.items()} for row in csv.DictReader(path.read_text().splitlines())]
        self.assertEqual(len(rows), 8)
        self.assertAlmostEqual(rows[-1]["x"], 0.9, delta=0.02)
        self.assertAlmostEqual(rows[3]["x"], 0.5)
        self.assertAlmostEqual(rows[4]["x"], 0.5)
        self.assertAlmostEqual(rows[3]["u_fem"], rows[3]["y"] / 8)  # the one FEM unknown is 1/16
        self.assertGreater(abs(rows[4]["u_h"] - rows[3]["u_h"]), 1e-4)

    def test_matrix_page(self):
        window = self.start("interval:4")
        window.key("shift+f", "alt+3")
        self.wait_for_text(window, "condition", f"{math.tan(math.pi / 8) ** -2:.3}")
        self.assertEqual([window.text(name) for name in ("matrix_size", "non_zeros", "fill")], ["3", "7", "× 1"])
        window.click(window.place("matrix_canvas", 0.8, 0.5))
        self.assertIn("A(2, 3) = −4,", window.text("entry_words"))
        window.click(window.place("node_canvas", 0.2, 0.46))
        self.assertIn("A(1, 1) = 8,", window.text("entry_words"))

    def test_a_lesson_keeps_unsaved_work(self):
        window = self.start("square:3")
        window.key("shift+f")
        window.choose("examples", "Lessons", "1. From a thin element to a jump")
        window.key("Page_Down", "Page_Down")
        self.assertEqual(window.text("used_j"), "0.1")
        window.click(window.slider_place(2))
        self.wait_for_text(window, "used_j", "0.0625")
        window.key("Page_Down")
        self.assertEqual(window.text("step_count"), "4 / 4")
        window.key("F5", "Page_Down")
        self.assertEqual(window.text("step_title"), "One shared edge")
        self.assertIsNone(window.find("next"))
        window.key("F5")
        state = window.click("end_lesson")
        self.assertEqual((state["cells"], state["dg_cells"], state["modified"]), (18, 0, True))
        self.assertEqual(window.key("ctrl+z")["dg_cells"], 18)

    def test_a_lecturers_own_lesson(self):
        window = self.start("square:3")
        path = window.folder / "mine.lesson"
        text = "<lesson input='disc:2'>\n<title>Mine</title>\n<step p='{}'><title>a &lt; b</title><text>c</text></step></lesson>"
        for p in "three", "3.5":
            path.write_text(text.format(p), encoding="utf-8-sig")
            window.choose("examples", "Lessons", "Open Lesson…")
            state = window.answer_file_dialog(path)
            self.assertEqual(any("line 3: p:" in widget.get("text", "") for widget in state["widgets"]), p == "three")
        self.assertEqual((window.text("step_title"), state["penalty"]), ("a < b", 3.5))
        state = window.choose("examples", "Ten intervals")
        self.assertIsNone(window.find("step_title", state))


if __name__ == "__main__":
    harness.main()
