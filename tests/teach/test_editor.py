"""A lecturer writes a lesson in the real window, and a colleague opens it."""
import signal
from xml.etree import ElementTree

import desktop
import harness
import layout


def rows(state):
    """The labels of the steps' titles."""
    widgets = state["widgets"]
    return [widget for widget in widgets if "text" in widget
            and any(other["id"] == "step_list" for other in layout.ancestors(widget, widgets))][1::2]


def titles(state):
    return [row["text"] for row in rows(state)]


class Editor(desktop.WindowCase):
    def test_a_lesson_is_written_saved_and_mailed(self):
        window = self.start("square:3")
        window.choose("examples", "Lessons", "New Lesson")
        window.send("type", "Mine")
        for key, words in ("ctrl+Return", "DG"), ("Return", "a < b & ]]>"), ("Return", "F"):
            window.send("key", key, "type", words)
        window.key("Escape", "shift+f", "i")
        fem = window.click(window.mesh_place(1 / 3, 1 / 3))
        window.send("key", "ctrl+Return", "type", "FEM")
        state = window.settle()
        self.assertEqual(list(layout.clipped_text(state, self.screen_size, True)), [])

        first, second = [(row["box"][0] + 5, row["box"][1] + 5) for row in rows(state)]
        self.assertEqual(titles(window.drag(second, (first[0], first[1] + 9), first)), ["FEM", "DG"])
        state = window.key("shift+d", "Delete")  # in the editor, Shift+D must not paint
        self.assertEqual((titles(state), state["dg_cells"]), (["DG"], 0))
        window.click("Undo")
        state = window.key("Delete", "ctrl+z", "alt+Down")
        self.assertEqual((titles(state), state["dg_cells"]), (["DG", "FEM"], 0))
        self.assertEqual(window.key("Up", "Return")["dg_cells"], 18)

        window.end(signal.SIGTERM)
        window = self.start("interval:2")
        window.send("key", "ctrl+s")
        window.answer_file_dialog(self.folder / "mine.lesson")
        text = (self.folder / "mine.lesson").read_text()
        self.assertEqual([step.findtext("text") for step in ElementTree.fromstring(text).iter("step")], ["a < b & ]]>\nF", ""])
        window.kill()

        (self.folder / "inbox").mkdir()
        (self.folder / "inbox/mine.lesson").write_text(text)
        window = desktop.Window(self.screen, self.folder / "inbox", "mine.lesson")
        self.assertEqual(window.text("step_title"), "DG")
        state = window.key("Page_Down")
        self.assertEqual((state["title"], state["integral"]), ("Mine", fem["integral"]))
        self.assertIsNotNone(window.find("close_inspector", state))


if __name__ == "__main__":
    harness.main()
