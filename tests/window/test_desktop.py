"""Desktop habits: the keyboard, accessible names, HiDPI, languages, the remembered size."""
import os

import desktop
import harness

CONTROLS = {"GtkButton", "GtkToggleButton", "GtkCheckButton", "GtkEntry", "GtkScale", "GtkSpinButton", "FdgCanvas"}


def ancestors(widget, widgets):
    while widget["parent"] >= 0:
        widget = widgets[widget["parent"]]
        yield widget


def own_controls(state):
    """Without the window's own buttons, and the parts of a spin button."""
    return [widget for widget in state["widgets"] if widget["type"] in CONTROLS and widget["sensitive"]
            and not any(above["type"] in ("GtkWindowControls", "GtkSpinButton") for above in ancestors(widget, state["widgets"]))]


class Desktop(desktop.WindowCase):
    def assert_all_named(self, state):
        for control in own_controls(state):
            self.assertTrue(control["named"], (control, next(ancestors(control, state["widgets"]))))

    def test_every_control_has_a_name_and_is_reached_by_tab(self):
        window = self.start("example:front")
        state = window.state()
        self.assert_all_named(state)
        missed = {tuple(control["box"]): control for control in own_controls(state)}
        for _ in range(len(missed) + 20):
            window.screen.xdotool("key", "Tab")
            now = window.state()
            for widget in now["widgets"]:
                for reached in [widget, *ancestors(widget, now["widgets"])] if widget["focused"] else []:
                    missed.pop(tuple(reached["box"]), None)
        self.assertEqual(list(missed.values()), [])
        for keys in ["Escape", "o"], ["alt+2"], ["alt+3"], ["alt+1", "ctrl+e"]:
            self.assert_all_named(window.key(*keys))

    def test_painting_by_keyboard(self):
        window = self.start("square:4")
        window.click(window.place("mesh_canvas", 0.5, 0.03))
        window.move((0, 0))
        window.key("f", "Right")
        window.screen.xdotool("keydown", "space", "key", *["Right"] * 12, "keyup", "space")
        self.assertLess(window.settle()["dg_cells"], 28)
        self.assertEqual(window.key("ctrl+z")["dg_cells"], 32)

    def test_the_window_fits_in_every_language(self):
        for name, word in ("C", "Unknowns"), ("cs_CZ", "Neznámé"), ("fr_FR", "Inconnues"):
            window = self.start(env={"LC_ALL": name + ".UTF-8", "LOCPATH": harness.DECIMAL_COMMA["LOCPATH"]})
            self.assertIsNotNone(window.find(word), name)
            self.assertEqual(window.type("value", "3,5")["penalty"], 3.5)
            self.assertEqual(window.type("value", "3.25")["penalty"], 3.25)
            window.click(window.place("solution_canvas", 0.05))
            window.move((0, 0))
            for keys in ["d"], ["o"], ["alt+2"], ["alt+3"]:
                for widget in window.key(*keys)["widgets"]:
                    self.assertLessEqual(widget["box"][0] + widget["box"][2], 1024, (name, widget))
                    self.assertFalse(widget.get("clipped") and widget["id"] != "document_title", (name, widget))
            window.kill()

    def test_a_long_message_is_shown_whole(self):
        window = self.start("no such folder/" * 12 + "mesh.msh")
        self.assertFalse(window.widget("notice_text")["clipped"])
        self.assertGreater(window.widget("notice_text")["box"][3], 30)
        self.assertLess(window.widget("notice_text")["box"][3], window.widget("FdgNoticeBar")["box"][3])

    def test_hidpi_high_contrast_and_dark(self):
        self.screen = desktop.Screen((2048, 1536))
        self.addCleanup(self.screen.close)
        window = self.start("square:4", env={"GDK_SCALE": "2", "ADW_DEBUG_HIGH_CONTRAST": "1", "ADW_DEBUG_COLOR_SCHEME": "prefer-dark"})
        window.key("f")
        self.assertEqual(window.drag(window.mesh_place(0.01, 0.125), window.mesh_place(0.99, 0.125))["dg_cells"], 24)
        pixels = window.pixels("solution_canvas")
        self.assertGreater(desktop.share_of_colour(pixels, 0x1E1E1E, 1), 0.4)
        # A picture that was only scaled up would have no step from one pixel to the next this large.
        self.assertGreater(abs(pixels[:, 1:] - pixels[:, :-1])[-200:].max(), 150)

    def test_the_size_is_remembered_and_closing_does_not_wait_for_a_solve(self):
        self.cli("solve", "cube:5", "--solver", "direct", "-o", "direct.flatdg")
        remembered = self.folder / "home/.local/state/flatdg/window.ini"
        remembered.parent.mkdir(parents=True)
        remembered.write_text("[Window]\nwidth=990\nheight=700\n")
        window = self.start("direct.flatdg")
        self.assertEqual(window.state()["widgets"][0]["box"][3], 700)
        os.remove(remembered)
        for _ in range(2):
            cells = window.state(False)["cells"]
            window.screen.xdotool("key", "shift+r")
            window.wait(lambda now: now["cells"] > cells)
        window.wait(lambda now: window.find("Factorising…", now), "a long solve")
        window.screen.xdotool("key", "ctrl+q")
        window.approach(window.place("Discard"))
        window.screen.xdotool("click", 1)
        self.assertEqual(window.process.wait(60), 0)
        self.assertIn("height=700", remembered.read_text())


harness.main()
