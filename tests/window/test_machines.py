"""The window on other machines than ours: old or failing drivers, and a system that shuts down."""
import re
import signal

import desktop
import harness
from desktop import share_changed
from harness import with_fault


class Machines(desktop.WindowCase):
    def picture(self, window):
        pixels = window.pixels("solution_canvas")
        window.kill()
        return pixels

    def test_a_driver_that_gives_no_more_than_it_must(self):
        newest = self.picture(self.start())
        for api, env in [("OpenGL 3.2", {"MESA_GL_VERSION_OVERRIDE": "3.2", "MESA_GLSL_VERSION_OVERRIDE": "150"}),
                         ("OpenGL ES 3.0", {"MESA_GLES_VERSION_OVERRIDE": "3.0", "GDK_DEBUG": "gl-gles"})]:
            window = self.start(env=env)
            self.assertIn(api, window.state()["api"] or window.text("notice_text"))
            self.assertIsNone(window.find("notice_text"))
            self.assertLess(share_changed(newest, self.picture(window)), 0.001)

    def test_cairo_takes_over_from_a_driver_that_fails_and_the_window_says_so(self):
        sound = self.picture(self.start())
        for fault, cause in ("gl-framebuffer", "cannot make a picture"), ("gl-draw", "0x0501"):
            window = self.start(env=with_fault(fault))
            self.assertRegex(window.text("notice_text"), f"OpenGL has failed.*{cause}")
            window.click("close_notice")
            self.assertLess(share_changed(sound, self.picture(window)), 0.02)

    def test_software_drawing_is_chosen_without_touching_the_environment(self):
        window = self.start(env=with_fault("") | {"LIBGL_ALWAYS_SOFTWARE": "1"})
        self.assertEqual(re.findall("setenv: (.*)", window.log.read_text()), ["EGL_LOG_LEVEL, alone"])
        self.assertEqual(window.state()["renderer"], "GskCairoRenderer")
        window.kill()
        self.assertNotEqual(self.start(env={"GSK_RENDERER": "gl"}).state()["renderer"], "GskCairoRenderer")

    def test_a_signal_while_metis_runs_ends_the_window(self):
        self.cli("solve", "cube:4", "--solver", "direct", "-o", "direct.flatdg")
        window = desktop.Window(self.screen, self.folder, "direct.flatdg", env=with_fault("term-in-metis"))
        window.expected_status = -signal.SIGTERM
        self.assertEqual(window.process.wait(desktop.PATIENCE), -signal.SIGTERM)

    def test_the_last_edit_before_a_signal_comes_back(self):
        """The signal comes before the recovery copy is due, and on the larger mesh while the edit is still being made."""
        for number, mesh, cells in (signal.SIGHUP, "square:4", 128), (signal.SIGTERM, "square:90", 64800):
            window = self.start(mesh)
            window.send("key", "shift+r")
            window.end(number)
            window = self.start()
            self.assertEqual((window.state()["cells"], window.state()["modified"]), (cells, True))
            window.key("ctrl+q")
            window.approach(window.place("Discard"))
            window.send("click", 1)
            self.assertEqual(window.process.wait(desktop.PATIENCE), 0)
        self.assertEqual(list(self.folder.rglob(".flatdg-*")), [])


harness.main()
