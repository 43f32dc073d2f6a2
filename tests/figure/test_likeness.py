"""Every way of drawing gives the picture that OpenGL gives. Each comparison has a control that must fail it."""
import re

import harness
import numpy
import pictures
from pictures import SMALL, WAVE, difference, settings, unlike_share

BARE = ["--no-axes", "--no-legend", "--no-colour-bar", "--no-parameters"]
MOST_UNLIKE = 0.008


class Likeness(pictures.TestCase):
    def assert_all_alike(self, *arguments):
        self.draw(*arguments, *SMALL, "--dg", "x < 0.55", to="gl.png a.pdf a.svg")
        self.draw(*arguments, *SMALL, "--dg", "x < 0.55", to="cairo.png", renderer="cairo")
        self.draw(*arguments, *SMALL, "--dg", "y < 0.55", to="control.png")
        gl, control = self.pixels("gl.png"), self.pixels("control.png")
        for name in ["a.pdf", "a.svg", "cairo.png"]:
            drawn = self.pixels(name, samples=2)  # Poppler widens lines thinner than a pixel
            self.assertLess(unlike_share(drawn, gl), MOST_UNLIKE, name)
            self.assertGreater(unlike_share(drawn, control), 6 * MOST_UNLIKE, name)
        self.assertFalse((self.pixels("cairo.png") == gl).all(), "OpenGL was not used")

    def test_surface_with_walls_and_contours(self):
        self.assert_all_alike("square:6", *WAVE, "--p", 2.5, *settings(contours="on"))

    def test_error_with_strips_on_dark(self):
        self.assert_all_alike("square:3", *WAVE, "--p", 3, "--thickness", 0.3, "--background", "dark",
                              *settings(field="error"))

    def test_hatched_mesh(self):
        self.assert_all_alike("disc:3", "--view", "mesh")

    def test_tetrahedra_pulled_apart(self):
        self.assert_all_alike("cube:2", "--exact", "x y + z", "--thickness", 0.25)

    def test_shading_is_that_of_the_shaders(self):
        """Finer than the comparisons above: it notices a changed constant of the light, a line or the hatching."""
        for scene in [["square:4", "--p", 2.5, *settings(contours="on")], ["square:4", "--view", "mesh"]]:
            for renderer in ["gl", "cairo"]:
                self.draw(*scene, *SMALL, *BARE, "--font-size", 14, to=f"{renderer}.png", renderer=renderer)
            gl, cairo = self.pixels("gl.png"), self.pixels("cairo.png")
            is_drawn = gl.min(axis=2) < 255
            self.assertLess(numpy.abs((gl - cairo)[is_drawn].mean(axis=0)).max(), 1)

    def test_gles_draws_as_gl(self):
        for renderer in ["gl", "gles", "cairo"]:
            self.draw("square:6", *WAVE, "--p", 2.5, *SMALL, to=f"{renderer}.png", renderer=renderer)
        self.assertLessEqual(difference(self.pixels("gles.png"), self.pixels("gl.png")).max(), 2)
        self.assertGreater(difference(self.pixels("cairo.png"), self.pixels("gl.png")).max(), 2)

    def test_colour_is_smooth_and_without_hairlines(self):
        plan = ["disc:2", "--exact", "x + 2y", "--dg", "none", *SMALL, *BARE,
                *settings(surface="off", mesh_lines="off", camera__zoom=2.2)]
        self.draw(*plan, to="gl.png a.pdf a.svg")
        self.draw(*plan, to="cairo.png", renderer="cairo")
        without_underlay = re.sub("<use [^>]*#fills[^>]*>", "", (self.folder / "a.svg").read_text())
        (self.folder / "control.svg").write_text(without_underlay)
        gl = self.pixels("gl.png")
        worst = {name: difference(self.pixels(name), gl)[2:-2, 2:-2].max()
                 for name in ["a.pdf", "a.svg", "cairo.png", "control.svg"]}
        self.assertGreater(worst.pop("control.svg"), 30)
        self.assertLess(max(worst.values()), 12, worst)

    def test_the_widest_picture_has_no_seams(self):
        """It is drawn in eight tiles across and two bands down; the SVG in one piece."""
        self.draw("square:48", "--exact", "x + 2y", "--dg", "none", "--size", "16384x528", "--dpi", 144, *BARE,
                  "--font-size", 20, *settings(surface="off", camera__zoom=40), to="gl.png a.svg")
        gl, whole = self.pixels("gl.png"), self.pixels("a.svg")
        columns = [x + step for x in range(2048, 16384, 2048) for step in (-1, 0)]
        self.assertLess(difference(gl[:, columns], whole[:, columns]).mean(axis=0).max(), 4)
        self.assertLess(difference(gl[510:515], whole[510:515]).max(), 20)
        self.assertGreater(difference(gl[510:515], whole[511:516]).max(), 20)

    def test_transparent_background(self):
        scene = ["square:4", *WAVE, "--p", 2.5, *SMALL]
        self.draw(*scene, to="white.png")
        self.draw(*scene, "--background", "transparent", to="a.png a.pdf a.svg")
        white = self.pixels("white.png")
        for name in ["a.png", "a.pdf", "a.svg"]:
            drawn = self.pixels(name, "RGBA", samples=2)
            alpha = drawn[:, :, 3:] / 255
            self.assertEqual((alpha[0, 0, 0], alpha.max()), (0, 1), name)
            on_white = drawn[:, :, :3] * alpha + 255 * (1 - alpha)
            self.assertLess(unlike_share(on_white, white), MOST_UNLIKE, name)
            if name == "a.png":
                self.assertLess(difference(on_white, white).max(), 4, "edges have a dark fringe")

    def test_cells_differ_in_greyscale(self):
        """FEM is plain, DG is hatched, and flat elements are dark."""
        grey = {}
        for where in ["none", "all"]:
            self.draw("square:1", "--view", "mesh", "--dg", where, "--thickness", 0.3, *SMALL, *BARE, to="a.pdf")
            grey[where] = self.pixels("a.pdf", "L")
        inside_a_cell, on_the_diagonal = numpy.s_[120:140, 180:200], numpy.s_[186:192, 246:252]
        self.assertEqual(numpy.ptp(grey["none"][inside_a_cell]), 0)
        self.assertGreater(numpy.ptp(grey["all"][inside_a_cell]), 20)
        self.assertLess(grey["all"][on_the_diagonal].mean(), grey["all"][inside_a_cell].mean() - 25)


harness.main()
