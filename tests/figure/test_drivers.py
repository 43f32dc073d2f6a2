"""Whatever OpenGL a machine has, and however it fails, a figure shows the surface."""
import harness
import pictures
from harness import with_fault
from pictures import SMALL, WAVE, difference, unlike_share

SCENE = ["square:6", *WAVE, "--p", 2.5, *SMALL]


class Drivers(pictures.TestCase):
    def drawn(self, **env):
        self.said = self.cli("figure", *SCENE, "-o", "a.png", env=env).stderr
        return self.pixels("a.png")

    def test_the_oldest_versions_are_enough(self):
        newest = self.drawn(FLATDG_RENDERER="gl")
        self.assertGreater(difference(self.drawn(FLATDG_RENDERER="cairo"), newest).max(), 2)
        for env in [{"FLATDG_RENDERER": "gl", "MESA_GL_VERSION_OVERRIDE": "3.2", "MESA_GLSL_VERSION_OVERRIDE": "150"},
                    {"FLATDG_RENDERER": "gles", "MESA_GLES_VERSION_OVERRIDE": "3.0"}]:
            self.assertLessEqual(difference(self.drawn(**env), newest).max(), 2, env)

    def test_cairo_takes_over_from_a_driver_that_fails(self):
        cairo = self.drawn(FLATDG_RENDERER="cairo")
        for fault in "gl-storage", "gl-framebuffer", "gl-draw":
            with self.subTest(fault):
                self.assertEqual(difference(self.drawn(**with_fault(fault)), cairo).max(), 0)
                self.assertIn(f"fault: {fault}", self.said)

    def test_and_in_frames_and_in_a_bitmap_inside_a_pdf(self):
        for arguments, output, name in [(["animate", *SCENE, "--vary", "p", "--frames", 2], "a.png", "a-002.png"),
                                        (["figure", "square:101", "--dg", "none", *SMALL, "--bitmap"], "a.pdf", "a.pdf")]:
            self.cli(*arguments, "-o", output)
            sound = self.pixels(name)
            self.assertIn("fault: gl-storage", self.cli(*arguments, "-o", output, env=with_fault("gl-storage")).stderr)
            self.assertLess(unlike_share(self.pixels(name), sound), 0.008)


harness.main()
