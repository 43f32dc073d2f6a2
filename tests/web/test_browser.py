"""Web pages in headless Chromium, worked with real pointer, touch and key events."""
import atexit
import re

import harness
import numpy
from browser import DESKTOP, PHONE, SIDEWAYS, Browser, Tab
from PIL import Image

WAVE = ["square:6", "--exact", "cos(2πx) sin(2πy)"]
SOLUTION, MESH = ".pane.first .view", ".pane.second .view"
PENALTY, THICKNESS = "input[name=penalty]", "input[name=thickness]"
# Shares of a picture: text is shaped by other code and antialiased in other ways, and nothing else may differ.
ALIKE, UNLIKE = 0.008, 0.025

BROWSER = Browser()
atexit.register(BROWSER.close)


def unlike_share(first, second):
    """Of the 4 × 4 blocks, those whose mean colours clearly differ."""
    first, second = (numpy.asarray(image.reduce(4), dtype=int) for image in (first, second))
    return (numpy.abs(first - second).max(axis=2) > 32).mean()


def coloured_part(image):
    pixels = numpy.asarray(image, dtype=int)
    rows, columns = numpy.nonzero(pixels.max(axis=2) - pixels.min(axis=2) > 60)
    return image.crop((columns.min(), rows.min(), columns.max() + 1, rows.max() + 1)).resize((800, 240))


class Case(harness.TestCase):
    def new_tab(self, size=DESKTOP, dark=False):
        self.tab = Tab(BROWSER)
        self.addCleanup(self.tab.close)
        self.tab.set_screen(size, dark=dark)
        return self.tab

    def write(self, *arguments, stops=7, **options):
        self.cli("figure", *arguments, "--stops", stops, "-o", "page.html", **options)
        return self.folder / "page.html"

    def open(self, *arguments, size=DESKTOP, dark=False, **options):
        tab = self.new_tab(size, dark)
        tab.open(self.write(*arguments, **options))
        tab.settle()
        self.addCleanup(lambda: self.assertEqual(tab.complaints(), []))
        return tab

    def on_slider(self, selector, part):
        thumb = 22
        box = self.tab.box(selector)
        return box["x"] + thumb / 2 + part * (box["width"] - thumb), box["y"] + box["height"] / 2

    def slide(self, selector, part):
        [start] = self.tab.each(selector, "(e.value - e.min) / (e.max - e.min)")
        self.tab.drag(*(self.on_slider(selector, at) for at in (start, (start + part) / 2, part)))
        self.tab.settle()

    def numbers(self):
        return {name: float(value or "nan") for name, value in self.tab.each("data", "[e.dataset.name, e.value]")}

    def exported(self, selector, *arguments):
        """The PNG export, as large as that pane and laid out at the same size in points."""
        box = self.tab.box(selector)
        width, height = round(box["width"]), round(box["height"])
        [points] = self.tab.each(f"{selector} > svg:first-child", "e.width.baseVal.valueInSpecifiedUnits")
        self.cli("figure", *arguments, "--size", f"{width}x{height}", "--dpi", 72 * width / points, "--font-size", 13,
                 "--no-parameters", "-o", "export.png")
        return Image.open(self.folder / "export.png").convert("RGB")

    def difference(self, selector, *arguments):
        self.tab.settle()
        return unlike_share(self.tab.picture(selector), self.exported(selector, *arguments))


class Slider(Case):
    def test_a_drag_shows_the_numbers_and_the_picture_of_a_real_solve(self):
        tab = self.open(*WAVE, stops=25)
        dots = set()
        # The pointer ends a little beside the stop.
        for p, part in (2.5, 0.26), (6.25, 0.865):
            self.slide(PENALTY, part)
            shown, solved = self.numbers(), self.report("solve", *WAVE, "--p", p)
            self.assertEqual((shown["p"], tab.each(PENALTY, "e.valueAsNumber")), (p, [p]))
            for name in "jmin", "l2_error", "h1_error", "max_jump", "unknowns", "flat_elements":
                self.assertEqual(shown[name], solved[name], name)
            self.assertEqual(tab.texts("data[data-name=l2_error]"), [f"{solved['l2_error']:.4g}"])
            self.assertEqual(len(tab.texts(".warning")), len(solved["warnings"]))
            self.assertLess(self.difference(SOLUTION, *WAVE, "--p", p), ALIKE)
            dots.add(tab.picture(".strip").tobytes())
        self.assertEqual(len(dots), 2)

        self.slide(PENALTY, 0.5)
        self.assertIn("too soft", tab.texts(".warning")[0])
        self.assertGreater(self.difference(SOLUTION, *WAVE, "--p", 3.75), UNLIKE, "the next stop must not pass")
        self.assertEqual(tab.requests(), [(self.folder / "page.html").as_uri()])

    def test_keys_go_from_stop_to_stop_and_the_own_penalty_is_one(self):
        tab = self.open(*WAVE, "--p", 3.2)
        seen = [self.numbers()["p"]]
        for key in "ArrowRight", "ArrowLeft", "ArrowLeft", "End", "ArrowUp", "Home":
            tab.press(PENALTY, key)
            tab.settle()
            seen.append(self.numbers()["p"])
        self.assertEqual(seen, [3.2, 4, 3.2, 2, 7, 7, 1])

    def test_thickening_changes_both_pictures_and_no_number(self):
        self.open(*WAVE, stops=1)
        before = self.numbers()
        self.slide(THICKNESS, 0.5)
        self.assertEqual((self.tab.texts(".thickness output"), self.numbers()), (["0.45"], before))
        for pane, view in (SOLUTION, "solution"), (MESH, "mesh"):
            self.assertLess(self.difference(pane, *WAVE, "--view", view, "--thickness", 0.45), ALIKE)
        self.assertGreater(self.difference(MESH, *WAVE, "--view", "mesh", "--thickness", 0.4), UNLIKE)


class Pictures(Case):
    def test_a_solid_in_the_dark(self):
        solid = ["cube:2", "--exact", "x y + sin(3z)", "--thickness", 0.3, "--set", "cut.position=0.7"]
        self.open(*solid, stops=2, dark=True)
        self.slide(PENALTY, 0)
        self.assertLess(self.difference(SOLUTION, *solid, "--p", 2, "--background", "dark"), ALIKE)
        self.assertEqual(self.tab.picture().getpixel((2, 2)), (30, 30, 30))
        self.tab.set_screen(dark=False)
        self.tab.wait("!matchMedia('(prefers-color-scheme: dark)').matches")
        self.assertLess(self.difference(SOLUTION, *solid, "--p", 2), ALIKE)

    def test_a_comparison_with_contours_and_arrows(self):
        pair = [*WAVE, "--set", "compare.with=fem", "--set", "contours=on", "--set", "flux.arrows=on", "--set", "surface=off"]
        self.open(*pair, stops=3)
        self.slide(PENALTY, 0)
        self.assertLess(self.difference(SOLUTION, *pair, "--p", 1), ALIKE)
        self.assertEqual(self.numbers()["other_l2_error"], self.report("solve", *WAVE, "--dg", "none")["l2_error"])

    def test_numbers_on_a_solid_follow_the_thickness(self):
        numbered = ["example:two-tetrahedra", "--set", "numbers=on"]
        tab = self.open(*numbered, stops=1)
        places = []
        for part in 0.1 / 0.9, 0.4 / 0.9:
            self.slide(THICKNESS, part)
            places.append(tab.each(f"{SOLUTION} > svg:last-child text", "e.getBoundingClientRect().x"))
        self.assertNotEqual(*places)
        self.assertLess(self.difference(SOLUTION, *numbered, "--thickness", 0.4), ALIKE)

    def test_a_graph(self):
        """The page lines it up with the mesh, so its margins are not those of the export."""
        line = ["interval:5", "--exact", "sin(3x)", "--no-legend"]
        self.open(*line, stops=4)
        self.slide(PENALTY, 1 / 3)
        self.slide(THICKNESS, 0.4 / 0.9)
        shown = coloured_part(self.tab.picture(SOLUTION))
        same, other = (unlike_share(shown, coloured_part(self.exported(SOLUTION, *line, "--p", p, "--thickness", 0.4)))
                       for p in (2, 4))
        self.assertLess(same, 2 * ALIKE)
        self.assertGreater(other, UNLIKE)

    def test_a_magnified_graph_keeps_to_its_axes(self):
        """The only flat element in sight stands at x = 0.5."""
        tab = self.open("interval:2", "--source", "x", "--p", 1, "--no-legend", stops=1)
        tab.press(SOLUTION, "+", "+", "ArrowLeft", "ArrowLeft")
        tab.settle()
        ticks = tab.each(f"{SOLUTION} .tick", "[e.textContent, e.getBoundingClientRect().toJSON()]")
        places = {text: box["x"] + box["width"] / 2 - tab.box(SOLUTION)["x"] for text, box in reversed(ticks)}
        pixels = numpy.asarray(tab.picture(SOLUTION), dtype=int)
        red = numpy.nonzero(pixels[..., 0] - pixels[..., 2] > 100)[1]
        self.assertAlmostEqual(red.mean(), (places["0.4"] + places["0.6"]) / 2, delta=2)


class Camera(Case):
    def test_mouse_and_keys_turn_and_zoom_as_in_the_window(self):
        view = [*WAVE, "--view", "solution", "--no-colour-bar", "--no-legend"]
        tab = self.open(*view, stops=1)
        first = tab.picture(SOLUTION)
        x, y = tab.place(SOLUTION)
        [points] = tab.each(f"{SOLUTION} > svg:first-child", "e.width.baseVal.valueInSpecifiedUnits")
        quarter_turn = 90 / 0.4 * tab.box(SOLUTION)["width"] / points
        tab.drag((x, y), (x + 20, y), (x + quarter_turn, y))
        tab.settle()
        turned = coloured_part(tab.picture(SOLUTION))
        self.assertLess(unlike_share(turned, coloured_part(self.exported(SOLUTION, *view, "--set", "camera.azimuth=-58"))), ALIKE)
        self.assertGreater(unlike_share(turned, coloured_part(first)), 10 * UNLIKE)
        self.assertLessEqual({"x", "y", "0.6"}, set(tab.texts(f"{SOLUTION} .tick, {SOLUTION} .name")))

        for act in [lambda: tab.mouse("mouseWheel", (x, y), deltaX=0, deltaY=-100), lambda: tab.press(SOLUTION, "ArrowUp"),
                    lambda: tab.press(SOLUTION, "+"), lambda: tab.click("[data-action=out]"), None]:
            tab.press(SOLUTION, "0")
            if act:
                act()
                tab.wait("!document.querySelector('[data-action=reset]').disabled")
            tab.settle()
            self.assertEqual(unlike_share(tab.picture(SOLUTION), first) > UNLIKE, act is not None)

    def test_fingers_on_a_phone(self):
        tab = self.open(*WAVE, "--title", "On a phone", size=PHONE)
        self.assertEqual(tab.value("document.documentElement.scrollWidth"), PHONE[0])
        for selector in SOLUTION, PENALTY, "data[data-name=max_jump]":
            self.assertLess(tab.box(selector)["bottom"], PHONE[1])
        tab.touch(*([self.on_slider(PENALTY, part)] for part in (0.5, 0.4, 1 / 3)))
        tab.settle()
        self.assertEqual(self.numbers()["p"], 3)
        self.assertLess(self.difference(SOLUTION, *WAVE, "--p", 3), ALIKE)

        x, y = tab.place(SOLUTION, down=0.4)
        pinch = [[(x - gap, y), (x + gap, y)] for gap in (30, 45, 60)]
        for moments in pinch, [[(x, y + down)] for down in (0, -30, -60)]:
            before = tab.picture(SOLUTION)
            tab.touch(*moments)
            tab.settle()
            self.assertGreater(unlike_share(tab.picture(SOLUTION), before), 10 * UNLIKE)
            self.assertEqual(tab.value("[scrollY, visualViewport.scale]"), [0, 1])

    def test_a_phone_held_sideways_shows_picture_and_slider_and_a_swipe_only_scrolls(self):
        tab = self.open(*WAVE, stops=2, size=SIDEWAYS)
        for selector in SOLUTION, PENALTY:
            self.assertLess(tab.box(selector)["bottom"], SIDEWAYS[1])
        x, y = tab.place(SOLUTION, down=0.8)
        tab.touch(*([(x, y - up)] for up in range(0, 100, 20)))
        tab.wait("scrollY > 0")
        tab.settle()
        self.assertEqual(tab.each("[data-action=reset]", "e.disabled"), [True, True])
        before = tab.picture(SOLUTION)
        x, y = tab.place(SOLUTION)
        tab.touch(*([(x + right, y)] for right in (0, 30, 60)))
        tab.settle()
        self.assertGreater(unlike_share(tab.picture(SOLUTION), before), UNLIKE, "sideways it turns")


class Safety(Case):
    def test_titles_and_formulas_stay_text(self):
        title = """</script></title><script>window.broken = 1</script><!-- <img src=x> & "a" 'b' u_h"""
        tab = self.open("square:2", "--title", title, "--region", "x<0.5&&y>0: diffusion=2", "--source", "x<y", stops=2)
        self.assertEqual((tab.texts("h1"), tab.value("document.title")), ([title], title))
        self.assertRegex(tab.texts(".problem")[0], "f = x<y.*x<0.5&&y>0")
        self.assertIn("x<0.5&&y>0", tab.texts("svg text"))
        self.assertIsNone(tab.value("window.broken"))

    def test_the_policy_lets_nothing_be_fetched(self):
        page = self.write("square:2", stops=1)
        unguarded = self.folder / "unguarded.html"
        unguarded.write_text(re.sub(r'<meta http-equiv[^>]*>', "", page.read_text()))
        Image.new("RGB", (1, 1)).save(self.folder / "beside.png")
        tab = self.new_tab()
        for path, outcome in (page, "error"), (unguarded, "load"):
            tab.open(path)
            self.assertEqual(tab.value("""new Promise(done => Object.assign(new Image(), {
                onload: event => done(event.type), onerror: event => done(event.type), src: "beside.png"}))"""), outcome)

    def test_a_still_picture_without_scripts_or_without_webgl(self):
        page = self.write(*WAVE, stops=2)
        solved = self.report("solve", *WAVE)
        for method, params in [("Emulation.setScriptExecutionDisabled", {"value": True}),
                               ("Page.addScriptToEvaluateOnNewDocument",
                                {"source": "HTMLCanvasElement.prototype.getContext = () => null"})]:
            tab = self.new_tab()
            tab.call(method, **params)
            tab.open(page)
            self.assertEqual(tab.each("img", "e.naturalWidth > 400"), [True, True])
            self.assertEqual(tab.texts("input, button, .view"), [])
            self.assertIn("WebGL 2", tab.texts(".without-script")[0])
            self.assertEqual((self.numbers()["l2_error"], len(tab.texts(".warning"))), (solved["l2_error"], 1))
            self.assertGreater((numpy.asarray(tab.picture(".first img")).min(axis=2) < 200).mean(), 0.15)


class Lessons(Case):
    LESSON = """<lesson input="interval:4" source="4" penalty="10"><title>A &lt;b&gt; lesson</title>
        <step dg="none"><title>One</title><text>No &lt;/script&gt; jump.</text></step>
        <step inspect="flat 0.25" tool="inspect"><title>Two</title><text>J_min acts.</text><try>Slide.</try></step></lesson>"""

    def ink_beside_the_element(self):
        """Dark pixels of the mesh's bar round x = 0.25."""
        self.tab.settle()
        picture = self.tab.picture(MESH)
        part = picture.crop((0.27 * picture.width, 0, 0.35 * picture.width, 0.55 * picture.height))
        pixels = numpy.asarray(part, dtype=int)
        return (pixels.max(axis=2) < 70).sum()

    def test_steps_and_the_inspectors_numbers(self):
        (self.folder / "own.lesson").write_text(self.LESSON)
        tab = self.open("own.lesson", stops=4)
        self.assertEqual(tab.texts("h1, h2, .text"), ["A <b> lesson", "One", "No </script> jump."])
        unmarked = self.ink_beside_the_element()
        tab.click("a.next")
        tab.wait("document.querySelector('#step-2.drawn')")
        self.assertEqual(tab.texts("h2, .text sub, .task"), ["Two", "min", "Slide."])
        self.assertEqual((self.numbers()["true_j"], self.numbers()["used_j"]), (0, 0.1))
        self.assertGreater(self.ink_beside_the_element(), unmarked + 10, "it is marked")
        self.slide(PENALTY, 2 / 3)
        self.assert_close(self.numbers()["used_j"], 0.25 ** 4, 1e-3)
        self.assertEqual(tab.texts(".matrix b"), ["256"])
        tab.value("history.back()")
        tab.wait("!document.querySelector('#step-1').hidden")

    def test_a_step_shows_the_picture_that_it_speaks_of(self):
        steps = ['inspect="line 0 0.4 1 0.4"', 'page="matrix" fill="basis"', 'page="matrix" fill="condition"',
                 'page="matrix"', 'page="matrix" matrix.numbering="vertex"']
        (self.folder / "own.lesson").write_text('<lesson input="square:2"><title>T</title>' + "".join(
            f"<step {step}><title>S</title><text>X</text></step>" for step in steps) + "</lesson>")
        tab = self.open("own.lesson", stops=2)

        def go(step):
            tab.value(f"location.hash = 'step-{step}'")
            tab.wait(f"document.querySelector('#step-{step}.drawn:not([hidden])')")
            return tab.picture(SOLUTION)

        def cut():
            picture = tab.picture(SOLUTION)
            return picture.crop((0.55 * picture.width, 0, picture.width, picture.height))

        self.assertLessEqual({"Distance along the line", "Plain FEM", "Jump"}, set(tab.texts("svg text")))
        before = cut()
        self.slide(PENALTY, 0)
        self.assertGreater(unlike_share(cut(), before), ALIKE)
        tent = go(2)
        self.assertEqual(tab.texts("figcaption span"), ["Basis function"])
        self.slide(THICKNESS, 0)
        self.assertGreater(unlike_share(tab.picture(SOLUTION), tent), UNLIKE)
        go(3)
        self.assertIn("Condition number", tab.texts("svg text"))
        self.assertGreater(unlike_share(go(4), go(5)), UNLIKE)

    def test_a_lesson_from_the_editor_keeps_its_line_breaks_and_may_lack_a_title(self):
        (self.folder / "own.lesson").write_text(
            '<lesson version="2" input="interval:1" dg="none"><title/><step><title>S</title><text>A\nB</text></step></lesson>')
        tab = self.open("own.lesson", stops=1)
        self.assertEqual(tab.each("h1, .text", "e.innerText"), ["Untitled", "A\nB"])

    def test_in_french(self):
        tab = self.open(*WAVE, stops=3, env={"LC_ALL": "fr_FR.UTF-8"})
        self.slide(PENALTY, 1)
        self.assertEqual(tab.value("document.documentElement.lang"), "fr")
        self.assertIn("Erreur L²", tab.texts(".numbers th"))
        self.assertIn("Élément plat", tab.texts("svg text"))
        self.assertEqual(self.numbers()["l2_error"], self.report("solve", *WAVE, "--p", 7)["l2_error"])


harness.main()
