"""The main job in the real window: open, paint, slide, thicken. Both numbers and pixels are checked."""
import itertools
import subprocess

import numpy
from PIL import Image

import desktop
import harness
from desktop import share_changed, share_of_colour

FEM, DG, FLAT, HOLE = 0xE6EFFA, 0xFFE2AD, 0xE04A26, 0x30343C
WALL = 0xEA846C  # paler, on the 128 cells of the first screen

# The unit square in 32 triangles, every other one clockwise, and a node that no cell uses.
NODES = [(i / 4, j / 4) for j in range(5) for i in range(5)] + [(9, 9)]
CELLS = [cell for v in range(1, 20) if v % 5 for cell in [(v, v + 1, v + 6), (v, v + 5, v + 6)]]
GMSH_FILE = "\n".join(
    ["$MeshFormat", "2.2 0 8", "$EndMeshFormat", "$PhysicalNames", "1", '2 7 "lower <half> & co"', "$EndPhysicalNames",
     "$Nodes", str(len(NODES)), *(f"{n} {x} {y} 0" for n, (x, y) in enumerate(NODES, 1)), "$EndNodes",
     "$Elements", str(len(CELLS)), *(f"{n} 2 2 {7 if n <= 16 else 8} 1 {a} {b} {c}" for n, (a, b, c) in enumerate(CELLS, 1)),
     "$EndElements", ""])


class Explore(desktop.WindowCase):
    def test_open_paint_slide_and_thicken(self):
        (self.folder / "square.msh").write_text(GMSH_FILE)
        window = self.start()
        first = window.state()
        self.assertEqual((first["cells"], first["dg_cells"]), (128, 64))
        self.assertGreater(share_of_colour(window.pixels("solution_canvas"), WALL, 40), 0.004)

        window.click("Open")
        window.answer_file_dialog(self.folder / "square.msh")
        window.wait(lambda now: now["title"] == "square.msh", "the file to open")
        state = window.settle()
        self.assertEqual((state["cells"], state["unknowns"], window.text("unknowns")), (32, 96, "96"))
        self.assertIn("1 unused node", window.text("notice_text"))
        window.click("close_notice")
        all_dg = window.pixels("mesh_canvas")
        window.choose("paint_menu", "all_fem")
        self.assertEqual(window.text("unknowns"), "9")
        self.assertGreater(share_of_colour(window.pixels("mesh_canvas"), FEM), 10 * share_of_colour(all_dg, FEM))

        # One jump of the pointer along the lowest row paints all its eight triangles.
        state = window.drag(window.mesh_place(0.01, 0.125), window.mesh_place(0.99, 0.125))
        self.assertEqual(state["dg_cells"], 8)
        self.assertGreater(share_of_colour(window.pixels("mesh_canvas"), DG), 0.02)
        stiff = window.pixels("solution_canvas")

        window.press(window.slider_place(4))
        window.move(window.slider_place(2))
        window.wait(lambda now: now["penalty"] == 2 and now.get("max_jump", 0) > 2 * state["max_jump"], "the solution to follow")
        state = window.release()
        expected = self.report("solve", "square.msh", "--dg", "y<0.25", "--fitted", "--p", "2")
        self.assertEqual(state["integral"], expected["integral"])
        self.assertEqual(window.text("flat_elements"), str(expected["flat_elements"]))
        self.assertEqual(window.text("max_jump"), f"{expected['max_jump']:.4g}")
        self.assertIn("Too loose", window.text("regime"))
        loose = window.pixels("solution_canvas")
        self.assertGreater(share_changed(stiff, loose), 0.03)

        thin = window.pixels("mesh_canvas")
        state = window.drag(window.place("thickness", 0.3), window.place("thickness", 0.5))
        self.assertEqual(state["integral"], expected["integral"])
        thick = window.pixels("mesh_canvas")
        self.assertGreater(share_of_colour(thick, FLAT), 1.5 * share_of_colour(thin, FLAT))
        self.assertGreater(share_of_colour(thick, HOLE, 3), 0.002)
        self.assertGreater(share_changed(loose, window.pixels("solution_canvas")), 0.01)

        self.assertEqual(window.key("ctrl+z")["penalty"], 4)
        self.assertEqual(window.key("ctrl+z")["dg_cells"], 0)
        self.assertEqual(window.key("ctrl+shift+z")["dg_cells"], 8)
        # The Problem panel offers the group too, after the Paint menu.
        in_menu, _ = (widget["box"] for widget in window.click("paint_menu")["widgets"] if widget.get("text") == "lower <half> & co")
        self.assertEqual(window.click((in_menu[0] + 5, in_menu[1] + 5))["dg_cells"], 16)

    def test_penalty_by_keys_and_typing_with_a_locked_range(self):
        window = self.start(env=harness.DECIMAL_COMMA)
        window.click("lock")
        locked = window.widget("solution_canvas")["range"]
        window.click(window.slider_place(3))
        self.assertEqual(window.key("Right", "Right")["penalty"], 3.2)
        window.wait(lambda now: not now["in_gesture"], "a pause to end the step of undo, and any preview")
        self.assertEqual(window.type("value", "2,5")["penalty"], 2.5)
        self.assertEqual(window.widget("solution_canvas")["range"], locked)
        window.click("lock")
        self.assertGreater(window.widget("solution_canvas")["range"][1], locked[1])

        self.assertEqual(window.type("value", "soon")["penalty"], 2.5)
        self.assertIn("not a number", window.text("regime"))
        window.type("value", "16")
        self.assertIn("Round-off shows", window.text("regime"))
        window.type("value", "2")
        window.click("temper_all")
        self.assertIn("softens 128 real cells", window.text("regime"))
        window.key("ctrl+z")
        self.assertNotIn("softens", window.text("regime"))
        window.click("temper_all")  # the undo has cleared the box, so this ticks it again
        self.assertIn("softens 128 real cells", window.text("regime"))

    def test_edges_and_bad_input(self):
        window = self.start("square:2")
        window.key("e")
        self.assertEqual(window.click(window.mesh_place(0.25, 0.5))["unknowns"], 22)
        self.assertEqual(window.click(window.mesh_place(1, 0.25))["n_flat"], 32 - 2 - 2)
        good = window.pixels("solution_canvas")

        def said(words):
            return any(words in widget.get("text", "") for widget in window.state()["widgets"])

        window.type("source", "1 + <b>")
        self.assertTrue(said("Column 6"))
        self.assertEqual(share_changed(good, window.pixels("solution_canvas")), 0)
        window.type("source", "1")
        window.type("diffusion", "x - 0.5")
        self.assertIn("error", window.widget("diffusion")["classes"])
        self.assertIn("α must be positive", window.text("problem"))
        self.assertIn("stale", window.widget("solution_canvas")["classes"].split())
        window.type("diffusion", "1")
        self.assertNotIn("stale", window.widget("solution_canvas")["classes"].split())
        window.click("insulate")
        self.assertIn("source and flux must balance", window.text("problem"))
        self.assertIn("guidance", window.widget("problem")["classes"])
        self.assertIn("Give a side a value", window.text("source_error"))

    def test_a_dropped_file_opens(self):
        (self.folder / "síť.msh").write_text(GMSH_FILE)
        window = self.start()
        desktop.Window(self.screen, self.folder, self.folder / "síť.msh", program="tests/window/drag-source")
        self.screen.xdotool("search", "--sync", "--onlyvisible", "--name", "^drag-source$", "windowmove", "--sync", 0, 0)
        window.approach((100, 120))
        self.screen.xdotool("mousedown", 1)
        # The source answers no questions, so the hand moves on until the window shows that it would take the file.
        way = itertools.chain([(130, 140), (160, 160)], itertools.cycle([(550, 340), (560, 350)]))
        window.wait(lambda now: window.move(next(way)) or any(widget["drop_target"] for widget in now["widgets"]), "the drag")
        window.release()
        self.assertEqual(window.wait(lambda now: now["title"] == "síť.msh", "the drop")["cells"], 32)

    def test_an_unreadable_file_leaves_the_example(self):
        (self.folder / "cut.msh").write_text(GMSH_FILE[:300])
        window = self.start("cut.msh")
        self.assertRegex(window.text("notice_text"), r"cut\.msh.*\d")
        self.assertEqual(window.state()["cells"], 128)

    def test_gl_gles_and_no_gl_draw_the_same(self):
        pictures = {}
        for debug, api in ("", "OpenGL 4"), ("gl-gles", "OpenGL ES"), ("gl-disable", None):
            # With a graphics card GTK composes the window with OpenGL too.
            window = self.start(env={"GDK_DEBUG": debug, "GSK_RENDERER": "gl" if debug == "gl-gles" else "cairo"})
            if api:
                self.assertIn(api, window.state()["api"])
            else:
                self.assertIn("OpenGL is not available", window.text("notice_text"))
                window.click("close_notice")
            pictures[debug] = window.pixels("solution_canvas")
            window.drag(window.place("solution_canvas"), window.place("solution_canvas", 0.7))
            self.assertGreater(share_changed(pictures[debug], window.pixels("solution_canvas")), 0.1)
            window.kill()
        self.assertLess(share_changed(pictures[""], pictures["gl-gles"]), 0.001)
        self.assertLess(share_changed(pictures[""], pictures["gl-disable"]), 0.02)

    def test_the_view_is_saved_and_copied_as_png(self):
        window = self.start()
        window.choose("export", "Save the View as PNG…")
        window.answer_file_dialog(self.folder / "view")
        saved = numpy.asarray(Image.open(self.folder / "view.png").convert("RGB"), dtype=int)
        self.assertGreater(share_of_colour(saved, WALL, 40), 0.004)
        window.click(window.place("solution_canvas", 0.05, 0.3))
        window.key("ctrl+c")
        pasted = subprocess.run(["xclip", "-o", "-selection", "clipboard", "-t", "image/png"], env=self.screen.env,
                                capture_output=True, timeout=60).stdout
        self.assertEqual(pasted[:24], (self.folder / "view.png").read_bytes()[:24])


harness.main()
