"""Stitching a mesh in the real window."""
import desktop
import harness
import meshes

FLAT = 0xe04a26


def above_the_legend(window):
    """The mesh pane, down to y = 0."""
    return window.pixels("mesh_canvas")[:round(window.mesh_place(0, 0)[1] - window.widget("mesh_canvas")["box"][1])]


class Seams(desktop.WindowCase):
    def test_stitch_inspect_and_undo(self):
        (self.folder / "parts.off").write_text(meshes.FOUR_PARTS)
        window = self.start("parts.off")
        window.key("shift+f")
        walled = window.text("integral")
        self.assertEqual(desktop.share_of_colour(above_the_legend(window), FLAT), 0)

        # Welding leaves the hanging nodes, so the other offer stays.
        window.click("Weld")
        window.click("Stitch")
        self.assertIsNone(window.find("notice_text"))
        expected = self.report("solve", "parts.off", "--weld", "--stitch", "--dg", "none", "--fitted")
        self.assert_close(float(window.text("integral")), expected["integral"], 1e-5)
        self.assertGreater(expected["integral"], 3 * float(walled))
        self.assertGreater(desktop.share_of_colour(above_the_legend(window), FLAT), 0.002)

        window.key("i")
        window.click(window.mesh_place(0.5, 0.06))
        self.assertIn("This is a seam", window.text("seam_words"))
        window.key("Escape", "ctrl+z")
        self.assertEqual(window.text("integral"), walled)


harness.main()
