"""Every step of every lesson and every example, in the normal window and as a slide, on a small and a large screen, in
English and French. Each picture is kept in the folder that FLATDG_PICTURES names, if it is set."""
import gettext
import os
import re
from pathlib import Path
from xml.etree import ElementTree

import desktop
import harness
import layout

SOURCE = (harness.SOURCE / "src/io/examples.c").read_text()
EXAMPLES = re.findall(r'\{(?:FIRST_EXAMPLE|"([\w-]+)"), N_\("(.+?)"\), (\w+)', SOURCE)
SUBMENUS = {section: [title] for section, title in re.findall(r'\[(\w+)\] = N_\("(.+?)"\)', SOURCE) if section != "SECTION_WHY_DG"}
LESSONS = [ElementTree.parse(path).getroot() for path in
           sorted((harness.SOURCE / "data/lessons").glob("*.lesson"), key=lambda path: int(path.name.split("-")[0]))]
FIGURES = {"unknowns": "lesson_unknowns", "errors": "lesson_l2", "jump": "lesson_jump", "flow": "lesson_flow", "rule": "rule",
           "imbalance": "lesson_imbalance", "range": "lesson_range", "peclet": "lesson_peclet", "thickness": "thickness_box",
           "beta": "beta_box", "cut": "cut_box", "parameters": "parameter_slot", "upwind": "upwind_slot"}


def main_picture(step):
    if "fill" in step:
        return step["fill"] + "_canvas"
    if step.get("inspect", "").startswith("line"):
        return "cut_canvas"
    return {"explore": "solution_canvas", "study": "study_canvas", "matrix": "matrix_canvas"}[step.get("page", "explore")]


def subjects(step):
    """The widgets that show what a step is about."""
    inspects = step.get("inspect", "nothing").split()[0] not in ("nothing", "line")
    return [FIGURES[offer] for offer in step.get("offer", "").split()] + ["inspector_title"] * inspects


class Tour:
    language = "C"
    runs_whole_studies = False  # the paper's take half a minute; else two levels of each

    def setUp(self):
        super().setUp()
        self.faults, self.n_seen = [], 0
        catalogue = gettext.translation("flatdg", harness.BUILD / "po", [self.language], fallback=self.language == "C")
        self.translate = catalogue.gettext
        self.window = self.start("square:2", env={"LC_ALL": self.language + ".UTF-8", "LOCPATH": harness.DECIMAL_COMMA["LOCPATH"]})

    def look(self, name, state, main, needed=()):
        if state["studying"]:
            self.window.wait(lambda now: not now["studying"], "the study", widgets=False)
            state = self.window.settle()
        is_slide = "presenting" in state["widgets"][0]["classes"]
        name += " as a slide" * is_slide
        screenshot = self.screen.grab()
        if folder := os.environ.get("FLATDG_PICTURES"):
            screenshot.save(Path(folder) / f"{type(self).__name__} {name}.png", compress_level=1)
        faults = [*layout.clipped_text(state, self.screen_size, may_scroll=not is_slide),
                  *layout.faults_of_pictures(state, screenshot, main),
                  *(f"{part} is missing" for part in needed if not self.window.find(part, state)),
                  *(f"{part} is shown" for part in ("problem", "study_error", "warning_text") if self.window.find(part, state))]
        self.faults += [f"{name}: {fault}" for fault in faults[:4]]
        self.n_seen += 1
        return state

    def present(self):
        self.window.send("key", "F5")
        return self.window.settle()

    def choose(self, *entries):
        for entry in "examples", *entries:
            self.window.approach(self.window.place(entry))
            self.window.send("click", "--delay", 0, 1)
        self.window.move((0, 0))
        return self.window.settle()

    def walk_lessons(self, state):
        """Returns, for each lesson, where the main picture was in each step of the Explore page, by dimension."""
        places = {}
        for number, lesson in enumerate(LESSONS, 1):
            for count, element in enumerate(lesson.findall("step"), 1):
                step = lesson.attrib | element.attrib
                state = self.look(f"lesson {number:02}.{count}", state, main_picture(step), subjects(step))
                title = self.translate(element.findtext("title")).replace("_", "")
                self.assertEqual(self.window.find("step_title", state)["text"].replace("\u2060", "").split(), title.split())
                if step.get("page", "explore") == "explore":
                    x, y, width, height = layout.pictures(state)[0]["box"]
                    places.setdefault((number, state["dim"] == 1), set()).add((x, x + width, y + height))
                state = self.window.key("Page_Down")
        return places

    def test_lessons(self):
        first = self.translate("Lessons"), "1. " + self.translate(LESSONS[0].findtext("title"))
        self.walk_lessons(self.choose(*first))
        self.choose(*first)
        places = self.walk_lessons(self.present())
        self.faults += [f"the panes move in lesson {lesson}: {seen}" for (lesson, _), seen in places.items() if len(seen) > 1]
        self.assertGreater(self.n_seen, 2 * 45)
        self.assertFalse(self.faults, "\n" + "\n".join(self.faults))

    def test_examples(self):
        for name, title, section in EXAMPLES:
            if name == "large" and harness.IS_SANITIZED:
                continue
            state = self.choose(*map(self.translate, [*SUBMENUS.get(section, []), title]))
            self.assertEqual((state["title"], state["unknowns"] > 0), (self.translate(title), True))
            if name == "large":
                self.assert_close(state["unknowns"], 811734, 0.02)
                self.assertLess(state["max_jump"], 1e-6, "as its remark says")
            if self.window.find("levels", state) and not self.runs_whole_studies:
                state = self.window.type("levels", "2")
                self.window.move((0, 0))
            main = "study_canvas" if self.window.find("run_study", state) else "solution_canvas"
            self.look(f"example {name or 'first'}", state, main, ["remark"])
            self.look(f"example {name or 'first'}", self.present(), main, ["step_title"])
            self.window.send("key", "F5")
        self.assertGreaterEqual(self.n_seen, 2 * 20)
        self.assertFalse(self.faults, "\n" + "\n".join(self.faults))


class SmallEnglish(Tour, desktop.WindowCase):
    pass


class SmallFrench(Tour, desktop.WindowCase):
    """This has the least room."""
    language, runs_whole_studies = "fr_FR", not harness.IS_SANITIZED


class LargeEnglish(Tour, desktop.WindowCase):
    screen_size = (1920, 1080)


class LargeFrench(Tour, desktop.WindowCase):
    language, screen_size = "fr_FR", (1920, 1080)


if __name__ == "__main__":
    harness.main()
