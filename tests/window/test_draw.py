"""Drawing a mesh in the real window, and never losing it."""
import json
import math
import os

import desktop
import harness


class Draw(desktop.WindowCase):
    def start_empty(self, **options):
        window = self.start(**options)
        window.key("ctrl+n")
        self.assertEqual(window.click("Create")["cells"], 0)
        window.key("g")
        return window

    def clicks(self, window, *points):
        return [window.click(window.mesh_place(*point)) for point in points][-1]

    def test_triangles_by_hand(self):
        window = self.start_empty()
        state = self.clicks(window, (0.11, 0.09), (0.9, 0.1), (0.5, 0.7), (0.9, 0.1), (0.5, 0.7), (0.9, 0.7))
        self.assertEqual((state["cells"], state["vertices"], state["unknowns"]), (2, 4, 6))
        self.assertAlmostEqual(state["measure"], 0.24 + 0.12, 14)

        self.clicks(window, (0.1, 0.1), (0.1, 0.7))
        window.move(window.mesh_place(0.7, 0.3))
        window.wait(lambda now: "error" in window.find("hint", now)["classes"], "a refusal before the click")
        self.assertIn("overlap", window.text("hint"))
        self.assertEqual(self.clicks(window, (0.7, 0.3))["cells"], 2)
        window.key("Escape", "v")
        self.assertEqual(self.clicks(window, (0.5, 0.3))["cells"], 4)

        window.key("m")
        before = window.state()["integral"]
        window.press(window.mesh_place(0.9, 0.7))
        window.move(window.mesh_place(1, 0.9))
        window.wait(lambda now: now.get("integral", before) != before, "the solution to follow")
        self.assertAlmostEqual(window.key("Escape")["measure"], 0.36, 14)
        window.release()
        self.clicks(window, (0.9, 0.7))
        window.type("place_x", "0.95")
        self.assertAlmostEqual(window.type("place_y", "0.7")["measure"], 0.24 + 0.135, 14)

        window.click("tool:delete")
        self.assertEqual(self.clicks(window, (0.5, 0.17))["cells"], 3)
        self.assertEqual(window.key("shift+r")["cells"], 12)
        window.key("r")
        self.assertGreater(self.clicks(window, (0.85, 0.6))["cells"], 12)
        self.assertEqual(window.key(*["ctrl+z"] * 7)["cells"], 0)

    def test_an_outline_is_saved_and_a_later_edit_survives_a_kill(self):
        window = self.start_empty()
        window.key("o")
        window.click("rectangle")
        self.assertAlmostEqual(window.drag(window.mesh_place(0, 0), window.mesh_place(1, 0.8))["measure"], 0.8, 12)
        window.click("circle")
        state = self.clicks(window, (0.5, 0.4), (0.7, 0.4))
        self.assertAlmostEqual(state["measure"], 0.8 - math.pi * 0.04, delta=0.008)
        window.click("polygon")
        self.clicks(window, (0.1, 0.1), (0.2, 0.2), (0.2, 0.1))
        window.move(window.mesh_place(0.1, 0.2))
        window.wait(lambda now: "cross" in window.find("hint", now)["text"], "a refusal of the crossing")
        window.key("Escape", "f")
        saved = window.drag(window.mesh_place(0.1, 0.1), window.mesh_place(0.1, 0.7))
        self.assertTrue(saved["modified"] and saved["dg_cells"] < saved["cells"])

        window.screen.xdotool("key", "ctrl+s")
        window.answer_file_dialog(self.folder / "plate")
        window.wait(lambda now: not now["modified"], "the save")
        self.assertEqual(len(json.loads((self.folder / "plate.flatdg").read_text())["outline"]["shapes"]), 2)
        edited = window.drag(window.mesh_place(0.9, 0.1), window.mesh_place(0.9, 0.7))
        self.assertEqual(window.text("document_title"), "•\u00a0plate.flatdg")
        copies = self.folder / "home/.local/state/flatdg/recovery"
        window.wait(lambda now: any(self.report("solve", copy)["dg_cells"] == edited["dg_cells"]
                                    for copy in copies.glob("*.flatdg")), "the recovery copy")
        window.kill()

        window = self.start()
        state = window.state()
        self.assertEqual((state["integral"], state["modified"], state["title"]), (edited["integral"], True, "plate.flatdg"))
        self.assertEqual(self.report("solve", "plate.flatdg")["integral"], saved["integral"])
        window.key("ctrl+q")
        window.click("Cancel")
        window.key("ctrl+q")
        window.approach(window.place("Save"))
        window.screen.xdotool("click", 1)
        self.assertEqual(window.process.wait(60), 0)
        self.assertEqual(self.report("solve", "plate.flatdg")["integral"], edited["integral"])
        self.assertEqual(list(copies.iterdir()), [])

        window = self.start()
        window.click(window.place("open", 0.9))
        self.assertEqual(window.click("plate.flatdg")["integral"], edited["integral"])

    def test_a_plate_of_two_materials_with_a_round_one_inside(self):
        window = self.start_empty()

        def areas():
            project = json.loads((self.folder / "plate.flatdg").read_text())
            vertices, cells = project["mesh"]["vertices"], project["mesh"]["cells"]

            def area(cell):
                (ax, ay), (bx, by), (cx, cy) = (vertices[v] for v in cells[cell])
                return ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2

            return {group["name"]: round(sum(map(area, group["members"])), 12)
                    for group in project["groups"] if group["of"] == "cells"}

        window.key("o")
        window.click("rectangle")
        window.drag(window.mesh_place(0, 0), window.mesh_place(0.5, 0.8))
        window.key("g")
        window.drag(window.mesh_place(0.51, 0.01), window.mesh_place(1, 0.79))  # both corners miss
        whole = window.state()["measure"]
        self.assertAlmostEqual(whole, 0.8, delta=0.005)
        window.key("g")
        window.click("circle")
        holed = window.drag(window.mesh_place(0.2, 0.4), window.mesh_place(0.3, 0.4))["measure"]
        self.assertAlmostEqual(whole - holed, 0.03, 12)  # twelve sides
        self.assertAlmostEqual(window.key("shift+h")["measure"], whole, 12)
        window.screen.xdotool("key", "ctrl+s")
        window.answer_file_dialog(self.folder / "plate")
        window.wait(lambda now: not now["modified"], "the save")
        disc = 0.12 * math.sin(math.pi / 12)
        self.assertEqual(areas(), {"Shape 1": round(0.4 - disc, 12), "Shape 2": round(whole - 0.4, 12),
                                   "Shape 3": round(disc, 12)})
        self.assertEqual(json.loads((self.folder / "plate.flatdg").read_text())["outline"]["shapes"][1]["points"][0], [0.5, 0])
        self.assertEqual(window.key("ctrl+z")["measure"], holed)

        x, y = window.mesh_place(0.5, 0.8)
        window.approach((x + 17, y + 17))
        self.assertIn("Shape 2 is a material", window.text("hint"))
        self.assertAlmostEqual(window.click((x + 17, y + 17))["measure"], 0.37, 12)

        window.choose("role", "Material")
        window.click("rectangle")
        self.clicks(window, (0, 0))  # on the first shape's handle
        self.assertAlmostEqual(self.clicks(window, (0.8, 0.2))["measure"], 0.37 + 0.06, 12)
        window.choose("role", "Hole")
        self.assertAlmostEqual(self.clicks(window, (0.7, 0.1), (0.9, 0.4))["measure"], 0.43 - 0.01, 12)

    def test_a_newer_project_is_refused_and_the_work_stays(self):
        self.cli("solve", "square:2", "-o", "new.flatdg")
        project = json.loads((self.folder / "new.flatdg").read_text())
        (self.folder / "new.flatdg").write_text(json.dumps({**project, "version": 99}))
        window = self.start("square:3")
        window.key("shift+f")
        window.screen.xdotool("key", "ctrl+o")
        state = window.answer_file_dialog(self.folder / "new.flatdg")
        self.assertIn("99", window.text("notice_text"))
        self.assertEqual((state["cells"], state["dg_cells"], state["modified"]), (18, 0, True))

    def test_without_gmsh_the_outline_tool_says_how_to_get_it(self):
        window = self.start(env={"PATH": os.devnull})
        window.key("o")
        self.assertIn("install", window.text("hint").lower())

    def test_a_refusal_stays_while_the_pointer_rests_on_the_solution(self):
        window = self.start("square:4")
        window.key("o")
        window.click("mesh_size")
        window.approach(window.place("solution_canvas"))
        window.key("ctrl+a", "minus", "Return")
        self.assertEqual(window.text("hint"), "Type a positive number.")


harness.main()
