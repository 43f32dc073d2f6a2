"""Web pages as files: what they hold, the project inside, lessons, and what is refused."""
import re

import harness
from harness import SOURCE

WAVE = ["--exact", "cos(2πx) sin(2πy)"]
FEW = ["--stops", "2"]


class Case(harness.TestCase):
    def page(self, *arguments, **options):
        self.warnings = self.cli("figure", *arguments, "-o", "page.html", **options).stderr
        return (self.folder / "page.html").read_text()


class Contents(Case):
    def test_the_shaders_are_the_programs_own_and_the_file_is_the_same_everywhere(self):
        page = self.page("square:2", *FEW)
        for shader in (SOURCE / "shaders").glob("surface.*"):
            self.assertIn(shader.read_text(), page)
        self.assertEqual(self.page("square:2", *FEW, env=harness.DECIMAL_COMMA), page)

    def test_a_slider_is_there_only_where_it_has_an_effect(self):
        for arguments, sliders in [([], ["penalty", "thickness"]), (["--dg", "none"], []), (["--beta", "0.01"], ["penalty"]),
                                   (["--view", "mesh"], ["thickness"]), (["--view", "matrix"], [])]:
            self.assertEqual(re.findall(r'type="range" name="(\w+)"', self.page("square:2", *FEW, *arguments)), sliders)

    def test_a_stop_without_a_solution_is_left_out_and_named(self):
        page = self.page("square:3", "--scheme", "sipg", "--stops", "4")
        self.assertRegex(self.warnings, r"stops? of the slider (is|are) left out")
        self.assertRegex(page, r"stops? of the slider (is|are) left out")

    def test_wrong_usage(self):
        for arguments, words in [(["square:2", "--stops", "0", "-o", "a.html"], "from 1 to 97"),
                                 (["square:2", "-o", "a.htlm"], ".svg, .html"),
                                 (["lesson:99", "-o", "a.html"], "lesson:1 ("),
                                 (["lesson:1", "-o", "a.png"], "only be written as a web page"),
                                 (["lesson:1", "--p", "3", "-o", "a.html"], "set their own problem")]:
            self.assertIn(words, self.refusal("figure", *arguments, status=2))
        self.assertEqual(list(self.folder.iterdir()), [])


class Project(Case):
    PROBLEM = ["lshape:2", *WAVE, "--dg", "x < 0", "--p", "3.3"]

    def test_it_opens_again_however_it_was_saved(self):
        page = self.page(*self.PROBLEM, *FEW, "--embed-project", "--title", '<script type="application/x-flatdg">AAAA')
        expected = self.report("solve", *self.PROBLEM)["l2_error"]
        wrapped = re.sub(r"([\w+/]{76})", "\\1\n    ", page)
        for name, contents in [("plain.html", page.encode()), ("renamed.txt", page.encode()),
                               ("windows.HTM", page.replace("\n", "\r\n").encode("utf-8-sig")),
                               ("wide.html", page.encode("utf-16")), ("wrapped.html", wrapped.encode()),
                               ("saved.html", b"<!-- saved from url=(0014)about:internet -->\n" + page.encode())]:
            (self.folder / name).write_bytes(contents)
            self.assertEqual(self.report("solve", name)["l2_error"], expected, name)

    def test_a_missing_or_damaged_one_is_named(self):
        self.page("square:2", "--stops", "1")
        self.assertIn("carries no project", self.refusal("solve", "page.html"))
        page = self.page("square:2", "--stops", "1", "--embed-project")
        start = page.rindex('x-flatdg">') + 10
        for damaged in page[:start], page[:start + 100], page[:start + 40] + page[start + 44:]:
            (self.folder / "page.html").write_text(damaged)
            self.assertIn("is damaged", self.refusal("solve", "page.html"))


class Lessons(Case):
    def test_steps_that_need_the_program_say_so(self):
        steps = {'': None, 'tool="paint-dg"': "painted", 'page="matrix"': "entries", 'tool="inspect"': "inspector",
                 'page="study" exponents="3, 4" levels="2"': "convergence", 'offer="parameters" param="k=1"': "slider",
                 'inspect="line 0 0 1 1"': "along a line", 'inspect="flat 0.5 0.25"': "To inspect another"}
        (self.folder / "own.lesson").write_text(
            '<lesson input="square:2" exact="x²" dg="x &lt; 0.5"><title>T</title>' +
            "".join(f"<step {step}><title>S</title><text>X</text><try>Y</try></step>" for step in steps) + "</lesson>")
        self.cli("site", "own.lesson", *FEW, "-o", "site")
        sections = (self.folder / "site/lesson-1.html").read_text().split("<section")[1:]
        for section, words in zip(sections, steps.values(), strict=True):
            self.assertIn('class="still"', section)
            notes = re.findall(r'needs-program">([^<]*)', section)
            self.assertEqual([words in note for note in notes], [True] if words else [])

    def test_a_site_that_fails_leaves_nothing(self):
        (self.folder / "bad.lesson").write_text(
            '<lesson input="square:2"><title>T</title><step source="1/0"><title>S</title><text>X</text></step></lesson>')
        self.assertIn("Step 1 of “T”", self.refusal("site", "bad.lesson", "-o", "site"))
        self.assertFalse((self.folder / "site").exists())
        self.assertIn("Cannot make the folder", self.refusal("site", "-o", "bad.lesson"))


harness.main()
