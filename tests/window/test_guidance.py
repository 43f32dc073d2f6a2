"""What the window says by itself: the penalty bar, an example's remark, why nothing changed, and the manual."""
import re
from pathlib import Path

import desktop
import harness


def desktop_without_programs(folder):
    """Icons and file types, but no browser that this machine may have."""
    (folder / "share/applications").mkdir(parents=True)
    for name in "icons", "mime", "glib-2.0":
        (folder / "share" / name).symlink_to(Path("/usr/share") / name)
    return {"XDG_DATA_DIRS": str(folder / "share")}


class Guidance(desktop.WindowCase):
    def test_a_typed_exponent_counts_without_enter(self):
        window = self.start("square:2")
        window.click("value")
        window.send("key", "ctrl+a", "type", "2.5")
        self.assertEqual(window.key("F5")["penalty"], 2.5)

    def test_tempering_gives_the_slider_an_effect_on_fem(self):
        window = self.start("square:2")
        window.key("shift+f")
        self.assertIn("no effect", window.text("regime"))
        window.click("temper_all")
        self.assertIn("softens every cell", window.text("regime"))

    def test_the_bar_keeps_its_height_and_the_pictures_their_places(self):
        window = self.start()
        self.assertIn("the DG half jumps", window.text("remark_text"))
        place = window.widget("solution_canvas")["box"]
        window.click("temper_all")
        self.assertIsNone(window.find("remark_text"))
        for typed, words in ("-2", "whose J is below Jmin"), ("16", "Round-off shows"):
            state = window.type("value", typed)
            self.assertIn(words, window.find("regime", state)["text"])
            self.assertEqual(window.find("slider", state)["value"], int(typed))
            self.assertEqual(window.find("solution_canvas", state)["box"], place)
        state = window.key("F5")
        self.assertLessEqual(window.find("FdgPenaltyBar", state)["box"][3], 120)
        self.assertIn("Round-off shows", window.find("short_warning", state)["text"])
        self.assertEqual([name for name in ("formula", "short_warning") if window.find(name, state)["clipped"]], [])

    def test_what_changes_nothing_says_why(self):
        window = self.start("square:2")
        inside, outside = window.mesh_place(0.35, 0.15), window.place("mesh_canvas", 0.2, 0.1)
        cases = [("d", inside, "Every cell is DG already. Paint FEM"), ("f", outside, "no cell here"), ("e", inside, "Point at an edge"),
                 ("b", outside, "Point at a side"), ("a", outside, "no cell here"), ("m", inside, "Point at a vertex"),
                 ("shift+d", None, "Every cell is DG already."), ("r", outside, "no cell here"), ("shift+s", None, "smooth already"),
                 ("i", outside, "no cell here"), ("c", "mesh_canvas", "no line")]
        for key, place, words in cases:
            window.send("key", key)
            if place:
                window.approach(window.place(place) if isinstance(place, str) else place)
                window.send("click", "--delay", 0, 1)
            state = window.wait(lambda now: any(words in widget.get("text", "") for widget in now["widgets"]), words)
            self.assertFalse(state["modified"], key)

    def test_help_needs_a_browser_and_hands_it_the_manual(self):
        manual, desktop_files = harness.BUILD / "manual.html", self.folder / "share/applications"
        environment = desktop_without_programs(self.folder)
        window = self.start("square:2", env=environment)
        texts = [widget.get("text", "") for widget in window.key("F1")["widgets"]]
        self.assertIn(f"The manual, {manual}, cannot be shown. No web browser is installed.", texts)
        window.kill()

        (desktop_files / "browser.desktop").write_text(f"[Desktop Entry]\nType=Application\nName=Browser\nExec=cp %f {self.folder}/shown.html\n")
        (desktop_files / "mimeapps.list").write_text("[Default Applications]\nx-scheme-handler/https=browser.desktop\n"
                                                     "[Added Associations]\nx-scheme-handler/https=browser.desktop;\n")
        self.start("square:2", env=environment).choose("main_menu", "Help")
        shown = self.folder / "shown.html"
        desktop.wait_until(lambda: shown.exists() and shown.read_bytes() == manual.read_bytes(), "the browser")

        page = manual.read_text(encoding="utf-8")
        names = set(re.findall(r' id="([^"]*)"', page))
        self.assertLessEqual({path.stem for path in (harness.SOURCE / "docs").glob("*.md")}, names)
        for target in re.findall(r' (?:href|src)="([^"]*)"', page):
            self.assertTrue(target[1:] in names if target[0] == "#" else (manual.parent / target).is_file(), target)


harness.main()
