"""Slides, panes that fill the window, the inspector's place, and the checks that the tour relies on."""
import desktop
import harness
import layout


class Room(desktop.WindowCase):
    def pictures(self, state):
        return [picture["id"].removesuffix("_canvas") for picture in layout.pictures(state)]

    def test_any_pane_fills_the_window(self):
        window = self.start("square:2")
        state = window.click("fill_mesh")
        self.assertEqual((self.pictures(state), window.find("panels", state)), (["mesh"], None))
        self.assertGreater(window.find("mesh_canvas", state)["box"][2], 950)
        self.assertEqual(self.pictures(window.key("Escape")), ["solution", "mesh"])
        window.approach(window.place("solution_canvas"))
        self.assertEqual(self.pictures(window.key("z")), ["solution"])
        self.assertEqual(self.pictures(window.key("f")), ["solution", "mesh"], "a tool needs the mesh")
        window.key("alt+3")
        for pane in "basis", "condition":
            window.approach(window.place(pane + "_canvas"))
            self.assertEqual(self.pictures(window.key("z")), [pane])
            self.assertEqual(len(self.pictures(window.key("z"))), 4)

    def test_a_divider_that_is_gone_takes_no_click(self):
        window = self.start("square:2")
        window.key("c")
        x, y, width, height = window.widget("mesh_canvas")["box"]
        window.key("Escape", "f")
        self.assertLess(window.click((x + 0.3 * width, y + height))["dg_cells"], 8)
        window.key("ctrl+z")
        window.click("fill_mesh")
        window.click(window.mesh_place(0.5, 0.5), button=4)  # zooms, so that the mesh reaches that far
        self.assertLess(window.click((x + width, window.mesh_place(0, 0.6)[1]))["dg_cells"], 8)

    def test_the_inspector_leaves_the_fields_and_stray_text_does_no_harm(self):
        window = self.start("square:2")
        field = window.widget("Source f")["box"]
        window.key("i")
        state = window.click(window.mesh_place(0.5, 0.25))
        self.assertIsNotNone(window.find("inspector_title", state))
        self.assertEqual(window.find("Source f", state)["box"], field)
        window.move(window.mesh_place(0.35, 0.15))
        window.send("type", "x + y")
        state = window.settle()
        self.assertEqual((state["cells"], state["modified"], window.find("inspector_title", state)), (8, False, None))
        self.assertEqual(window.key("Up", "space")["cells"], 7, "aimed, the space bar does delete")
        window.key("Escape", "i")
        window.click("fill_mesh")
        window.send("type", "sin(x)")
        self.assertIsNotNone(window.find("Click a field before you type.", window.settle()))
        state = window.click(window.mesh_place(0.85, 0.65))
        self.assertEqual(state["cells"], 7)
        self.assertIsNotNone(window.find("inspector_title", state), "the inspector needs its room back")

    def test_a_lecturers_long_words_stay_whole_on_a_slide(self):
        path = self.folder / "long.lesson"
        path.write_text(f"<lesson input='interval:4'><title>L</title><step><title>{'title ' * 55}</title>"
                        f"<text>{'many words ' * 180}</text><try>This too.</try></step></lesson>")
        window = self.start(path)
        window.choose("examples", "Lessons", "Edit This Lesson")
        panes = window.widget("panes")["box"]
        for name in "mesh_canvas", "solution_canvas":
            self.assertTrue(layout.lies_in(window.widget(name)["box"], panes, 1), name)
        window.click("Present")
        state = window.key("n")
        self.assertIsNotNone(window.find("This too.", state))
        self.assertEqual(list(layout.clipped_text(state, self.screen_size, may_scroll=False)), [])
        self.assertIsNotNone(window.find("Add Step", window.key("Escape")))

    def test_a_slide_has_its_text_on_a_key_and_one_escape_ends_it(self):
        window = self.start("square:2")
        window.choose("examples", "Lessons", "1. From a thin element to a jump")
        state = window.key("F5", "Page_Down", "Page_Down")
        self.assertEqual([window.find(name, state) for name in ("step_text", "value", "Paint")], [None] * 3)
        self.assertGreater(window.find("J = max(J, J_min)", state)["box"][3], 30)
        state = window.key("n")
        self.assertTrue(window.find("value", state) and window.find("Paint", state))
        self.assertIn("divide by", window.find("step_text", state)["text"])
        self.assertEqual(list(layout.clipped_text(state, self.screen_size, may_scroll=False)), [])
        self.assertIsNotNone(window.find("step_text", window.key("Page_Down")))
        state = window.key("Escape")
        self.assertTrue(window.find("examples", state) and window.find("inspector_title", state))

    def test_the_tours_checks_fail_on_a_bad_window(self):
        window = self.start("square:2", font="Cantarell 26")
        self.assertTrue(list(layout.clipped_text(window.state(), self.screen_size, may_scroll=True)))
        window.kill()
        window = self.start("square:2")
        self.assertEqual(list(layout.faults_of_pictures(window.state(), self.screen.grab(), "solution_canvas")), [])
        x, y, _, height = window.widget("solution_canvas")["box"]
        window.drag((x - 0.5, y + height / 2), (x + 60, y + height / 2))
        window.approach(window.place("solution_canvas"))
        window.send("click", "--repeat", 12, "--delay", 0, 4)
        faults = " ".join(layout.faults_of_pictures(window.settle(), self.screen.grab(), "solution_canvas"))
        self.assertRegex(faults, "solution_canvas has 0.2[0-4].* of the screen.*solution_canvas is cut")


if __name__ == "__main__":
    harness.main()
