"""Sides, regions, contacts and parameters, given with the pointer and the keyboard."""
import desktop
import harness


class Posing(desktop.WindowCase):
    def outflow(self, window, name):
        amount = float(window.text("flow:" + name))
        return -amount if window.text("sense:" + name) == "in" else amount

    def give(self, window, place, text):
        window.click(place)
        window.send("type", "--", text)
        return window.key("Return")

    def test_a_plate_of_two_materials_from_an_empty_canvas(self):
        window = self.start("")
        window.click("tool:outline")
        window.click("rectangle")
        window.key("g")
        at = window.mesh_place
        window.drag(at(0.1, 0.2), at(0.3, 0.4), at(0.5, 0.7))
        window.drag(at(0.9, 0.2), at(0.7, 0.4), at(0.5, 0.7))
        window.click("tool:side")
        self.give(window, at(0.1, 0.45), "1")
        self.give(window, at(0.9, 0.45), "0")
        self.assertIn("true flow is infinite", window.text("flow_doubt"))
        window.click("insulate")
        self.assertIsNone(window.find("flow_doubt"))
        self.assert_close(self.outflow(window, "Source"), -0.4, 1e-9)
        window.click("no_source")
        window.click("tool:region")
        self.give(window, at(0.7, 0.45), "10")

        # Resistances in series, over the height 0.5. The flat elements add theirs; FEM is exact.
        def flow(alpha, contact=0):
            return 0.5 / (0.4 + 0.4 / alpha + contact)
        self.assert_close(self.outflow(window, "Side 2"), flow(10), 0.02)
        window.key("shift+f")
        self.assert_close(self.outflow(window, "Side 2"), flow(10), 5e-5)
        self.assertEqual(self.outflow(window, "Side 1"), -self.outflow(window, "Side 2"))
        self.assertEqual(window.text("flow:Elsewhere"), "0")
        self.assertIsNone(window.find("flow:Source"))

        # The letters of a formula are keys of tools too.
        self.give(window, at(0.7, 0.45), "metal")
        self.assertIn("unknown name “metal”", window.text("entry_diffusion_error"))
        window.click("entry_diffusion_offer")
        self.assertEqual(window.text("tool_name"), "Regions")
        self.assert_close(self.outflow(window, "Side 2"), flow(1), 5e-5)
        window.press(window.place("slider:metal"))
        for share in 0.6, 0.75:
            window.move(window.place("slider:metal", share))
        alpha = float(window.text("value:metal"))
        self.assertTrue(2.5 < alpha < 5, alpha)
        window.wait(lambda state: abs(float(window.find("flow:Side 2", state)["text"]) - flow(alpha)) < 1e-4, "a live flow")
        window.release()
        window.key("ctrl+z")
        self.assertEqual(window.text("value:metal"), "1")
        window.type("value:metal", "-5")
        self.assertIn("must be positive", window.text("note:region:0"))
        window.type("value:metal", "1")
        self.assert_close(window.widget("slider:metal")["value"], 0.5, 1e-9)

        window.click("tool:side")
        self.give(window, at(0.5, 0.45), "-4")
        self.assertIn("must be 0 or more", window.text("entry_conductance_error"))
        window.type("entry_conductance", "4")
        self.assert_close(self.outflow(window, "Side 2"), flow(1, 1 / 4), 5e-5)
        self.assertIn("nothing to act on", window.text("regime"))
        window.click("tool:inspect")
        window.click(at(0.5, 0.45))
        self.assertEqual(window.text("facet_d"), "4")
        self.assertIn("slider leaves it alone", window.text("contact_words"))

        # Sides, the material and the contact all go with a new mesh.
        cells = window.key("Escape", "o")["cells"]
        self.assertGreater(window.type("mesh_size", "0.05")["cells"], 2 * cells)
        window.type("value:metal", "4")
        self.assert_close(self.outflow(window, "Side 2"), flow(4, 1 / 4), 5e-5)

    def test_parts_of_sides_bad_input_and_the_keyboard(self):
        window = self.start("square:4")
        at = window.mesh_place
        window.choose("presets", "Heat conduction")
        window.key("b")
        window.drag(at(0, 0.1), at(0.03, 0.4))
        window.click("kind_neumann")
        window.type("entry_neumann", "3")
        self.assertIn("Give a side a value", window.text("note:boundary:0"))
        window.click("right")
        window.click("kind_robin")
        window.type("entry_robin", "2")
        self.assertEqual([self.outflow(window, name) for name in ("Side 1", "right")], [-1.5, 1.5])

        good = window.state()["integral"], window.widget("solution_canvas")["range"]
        self.give(window, at(1, 0.4), "y - 0.5")
        self.assertIn("Robin coefficient must be 0 or more", window.text("note:boundary:1"))
        self.assertEqual(window.widget("solution_canvas")["range"], good[1])
        window.click("edit:boundary:1")
        self.assertIn("error", window.widget("entry_robin")["classes"])
        self.assertEqual(window.key("Escape", "ctrl+z")["integral"], good[0])

        window.choose("add_menu", "Boundary Condition…")
        for where, words in ("lft", "Choose one of “left”"), ("x > 2", "selects no boundary facet"):
            window.type("entry_where", where)
            self.assertIn(words, window.text("entry_where_error"))
        window.type("entry_where", "x == 1")
        self.assertIn("cover all of it", window.text("note:boundary:1"))
        self.assertEqual(window.click("raise:boundary:2")["integral"], good[0])
        self.assertLess(window.key("alt+Down")["integral"], good[0])
        self.assertEqual(window.key("Delete")["integral"], good[0])

        window.key("a")
        window.drag(at(0.1, 0.125), at(0.9, 0.125))
        window.type("entry_source", "8")
        self.assertEqual(self.outflow(window, "Source"), -2)
        window.drag(at(0.125, 0.1), at(0.125, 0.9))
        self.assertEqual(self.outflow(window, "Source"), -3.5)

    def test_the_end_of_a_rod_the_face_of_a_cube_and_a_seam(self):
        window = self.start("interval:8")
        window.key("shift+f", "b")
        self.give(window, window.mesh_place(1), "3")
        self.assertEqual([self.outflow(window, name) for name in ("right", "Elsewhere", "Source")], [-2.5, 3.5, -1])
        self.give(window, window.mesh_place(0), "0")
        self.assertIsNone(window.find("insulate"))
        window.wait(lambda _: list(self.folder.glob("home/.local/state/flatdg/recovery/*.flatdg")), "the recovery copy")
        window.kill()

        window = self.start("cube:3")
        self.assertIsNotNone(window.find("notice_text"))
        _, top, _, height = window.widget("panels")["box"]
        self.assertLessEqual(top + height, 768)
        window.choose("presets", "Heat conduction")
        window.key("shift+f", "b")
        self.give(window, window.place("mesh_canvas", 0.84, 0.5), "1")
        window.click("left")
        window.key("Return")
        self.assertEqual([self.outflow(window, name) for name in ("left", "right")], [1, -1])
        window.key("shift+d")
        self.assertIn("Flat elements resist the flow", window.text("flow_doubt"))
        window.kill()

        window = self.start("blocks:4:6")
        window.choose("presets", "Heat conduction")
        window.key("shift+f", "b")
        for x, text in (0, "1"), (1, "0"), (0.5, "4"):
            self.give(window, window.mesh_place(x, 0.4), text)
        self.assertEqual(self.outflow(window, "right"), 0.8)


harness.main()
