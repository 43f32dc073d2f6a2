"""What the user does while earlier work is still under way."""
import csv
import json
import os
import shutil

import desktop
import harness


class Waiting(desktop.WindowCase):
    def held(self, program):
        """An environment in which `program` waits until let_go() is called, or the window has gone."""
        script = self.folder / "bin" / program
        script.parent.mkdir(exist_ok=True)
        script.write_text(f"#!/bin/sh\ntouch '{self.folder}/started'\n"
                          f"until [ -e '{self.folder}/go' ]; do kill -0 $PPID || exit 1; sleep 0.02; done\n"
                          f"exec '{shutil.which(program)}' \"$@\"\n")
        script.chmod(0o755)
        return {"PATH": f"{script.parent}:{os.environ['PATH']}"}

    def wait_until_held(self, window):
        window.wait(lambda _: (self.folder / "started").exists(), "the held program")

    def let_go(self):
        (self.folder / "go").touch()

    def burst(self, *keys):
        self.screen.xdotool("key", "--delay", 0, *keys)

    def click_without_waiting(self, window, target):
        window.approach(window.place(target) if isinstance(target, str) else target)
        self.screen.xdotool("click", 1)

    def stroke(self, window, *points):
        places = [window.mesh_place(*point) for point in points]
        window.press(places[0])
        for place in places[1:]:
            window.move(place)
        self.screen.xdotool("mouseup", 1)

    def start_held_outline(self, name, *first_keys):
        """A window on a saved project, in which Gmsh is held over a new rectangle."""
        self.cli("solve", "square:4", "-o", name)
        window = self.start(name, env=self.held("gmsh"))
        window.key(*first_keys, "o")
        window.click("rectangle")
        self.stroke(window, (0.1, 0.1), (0.9, 0.7))
        self.wait_until_held(window)
        return window

    def test_a_value_typed_after_a_waiting_click_goes_to_its_side(self):
        window = self.start_held_outline("plate.flatdg")
        self.burst("b")
        self.click_without_waiting(window, window.mesh_place(0.1, 0.4))
        self.burst(*"2ex", "Return")
        self.let_go()
        window.wait(lambda now: window.find("u = 2ex", now), "the condition")
        self.assertEqual(window.text("tool_name"), "Boundary conditions")

    def test_edits_and_undo_of_a_large_mesh_keep_their_order(self):
        window = self.start("square:130")
        self.burst("shift+r", "shift+f")
        state = window.settle()
        self.assertEqual((state["cells"], state["dg_cells"]), (135200, 0))
        self.burst("shift+i", "ctrl+z")
        state = window.settle()
        self.assertEqual((state["cells"], state["dg_cells"]), (135200, 0))

    def start_large(self):
        self.cli("solve", "square:110", "--dg", "none", "-o", "large.flatdg")
        return self.start("large.flatdg")

    def test_a_fast_stroke_on_a_large_mesh_is_whole_and_one_step(self):
        window = self.start_large()
        window.key("r")
        places = [window.mesh_place(0.1 + 0.04 * step, 0.3 + 0.2 * (step % 2)) for step in range(20)]
        window.press(places[0])
        for place in places[1:]:
            window.move(place)
            window.wait(lambda now: not now["busy"])
        slow = window.release()["cells"]
        self.assertGreater(slow, 24200)
        self.assertEqual(window.key("ctrl+z")["cells"], 24200)

        window.press(places[0])
        for place in places[1:]:
            window.move(place)
        self.assertEqual(window.release()["cells"], slow)
        self.assertEqual(window.key("ctrl+z")["cells"], 24200)

    def test_clicks_wait_for_the_index(self):
        window = self.start_large()
        before = window.key("x")["vertices"]
        places = [window.mesh_place(x, 0.5) for x in (0.2, 0.4, 0.6, 0.8)]
        window.approach(places[0])
        self.screen.xdotool(*(word for x, y in places for word in ("mousemove", round(x), round(y), "click", "--delay", 0, 1)))
        self.assertEqual(window.settle()["vertices"], before - 4)
        self.assertEqual(window.key("ctrl+z")["vertices"], before - 3)

    def test_a_stroke_in_3d_waits_for_the_picture_of_the_refined_mesh(self):
        window = self.start("cube:3")
        window.key("f")
        window.approach(window.place("mesh_canvas"))
        self.screen.xdotool("key", "--delay", 0, "shift+r", "click", "--delay", 0, 1)
        state = window.settle()
        self.assertEqual(state["cells"], 8 * 162)
        self.assertLess(state["dg_cells"], state["cells"])

    def test_work_behind_gmsh_ends_as_it_does_without_the_wait(self):
        for name in "held.flatdg", "prompt.flatdg":
            window = self.start_held_outline(name)
            after_each = window.settle if name == "prompt.flatdg" else lambda: None
            for deed in [lambda: None,
                         lambda: self.burst("shift+r"),
                         lambda: self.burst("f"),
                         lambda: self.stroke(window, (0.2, 0.3), (0.5, 0.3), (0.5, 0.6)),
                         lambda: self.click_without_waiting(window, window.slider_place(3)),
                         lambda: self.burst("r"),
                         lambda: self.stroke(window, (0.7, 0.2), (0.7, 0.4), (0.8, 0.5)),
                         lambda: self.burst("shift+d", "ctrl+z"),
                         lambda: self.burst("ctrl+s")]:
                deed()
                after_each()
            self.assertEqual(window.state()["penalty"], 3)
            self.let_go()
            state = window.settle()
            self.assertTrue(0 < state["dg_cells"] < state["cells"] and not state["modified"])
            window.kill()
        self.assertEqual((self.folder / "held.flatdg").read_text(), (self.folder / "prompt.flatdg").read_text())

    def test_escape_gives_up_the_meshing_and_the_undo_that_was_meant_for_it(self):
        window = self.start_held_outline("a.flatdg", "shift+f")
        self.burst("ctrl+z", "shift+r", "Escape")
        state = window.settle()
        self.assertEqual((state["cells"], state["dg_cells"]), (32, 0))
        self.assertEqual(window.key("shift+r")["cells"], 128)

    def test_closing_asks_about_an_edit_that_was_still_being_made(self):
        window = self.start_held_outline("a.flatdg")
        self.burst("ctrl+q")
        window.widget("The window will close when the work under way has ended.")
        self.let_go()
        self.click_without_waiting(window, "Save")
        self.assertEqual(window.process.wait(desktop.PATIENCE), 0)
        self.assertEqual(len(json.loads((self.folder / "a.flatdg").read_text())["outline"]["shapes"]), 1)

    def test_closing_asks_about_a_running_export(self):
        window = self.start("square:2", env=self.held("ffmpeg"))
        window.key("ctrl+e")
        window.choose("format", "GIF")
        window.choose("varied", "Drawn thickness")
        window.type("frames", "2")
        window.click("export_file")
        window.settle = lambda: None  # the export keeps the window busy from here on
        window.answer_file_dialog(self.folder / "film.gif")
        self.wait_until_held(window)
        self.burst("ctrl+q")
        self.click_without_waiting(window, "Finish")
        window.wait(lambda now: not window.find("Finish", now), "the question to go")
        self.let_go()
        self.assertEqual(window.process.wait(desktop.PATIENCE), 0)
        self.assertEqual((self.folder / "film.gif").read_bytes()[:3], b"GIF")

    def test_a_table_is_exported_though_an_edit_ends_behind_its_dialog(self):
        window = self.start_held_outline("a.flatdg")
        self.burst("alt+2")
        window.wait(lambda now: (button := window.find("export_table", now)) and button["sensitive"] and window.find("Run", now))
        self.click_without_waiting(window, "export_table")
        self.let_go()
        window.wait(lambda now: now["cells"] != 32, "the new mesh")
        window.answer_file_dialog(self.folder / "rates.csv")
        with (self.folder / "rates.csv").open() as table:
            self.assert_close(float(next(csv.DictReader(table))["h"]), 2 ** 0.5 / 4, 1e-6)

    def test_a_button_that_appears_under_a_resting_pointer_takes_the_click(self):
        window = self.start("example:half-painted")
        start = window.key("alt+2")["penalty"]
        window.choose("kind", "Penalty sweep")
        window.wait(lambda now: not now["studying"], "the sweep to end")
        window.click("sweep_to")
        window.approach(window.place("use_best"))
        window.key("Return")
        window.wait(lambda now: not now["studying"], "the second sweep to end")
        window.settle()
        window.send("click", 1)
        self.assertNotEqual(window.settle()["penalty"], start)

    def test_a_formula_is_saved_without_a_pause_after_typing_it(self):
        self.cli("solve", "square:2", "-o", "a.flatdg")
        window = self.start("a.flatdg")
        window.click("source")
        self.screen.xdotool("key", "--delay", 0, "ctrl+a", "7", "ctrl+s")
        window.settle()
        self.assertEqual(self.report("solve", "a.flatdg")["integral"], self.report("solve", "square:2", "--source", 7)["integral"])

    def test_a_refused_place_to_save_holds_nothing_up(self):
        window = self.start("square:2")
        self.burst("ctrl+s")
        window.click("Cancel")
        self.assertEqual(window.key("shift+r")["cells"], 32)


harness.main()
