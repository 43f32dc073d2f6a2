"""Web pages at their full size: the limits, and the site of all lessons."""
import re

import harness
from harness import SOURCE


class Size(harness.TestCase):
    def page(self, *arguments):
        self.warnings = self.cli("figure", *arguments, "-o", "page.html").stderr

    def size(self):
        return (self.folder / "page.html").stat().st_size

    def test_the_promised_sizes(self):
        """u has no symmetry, which would let the values compress."""
        for mesh, most in ("square:8", 500_000), ("square:32", 2_000_000):
            self.page(mesh, "--exact", "sin(7x + 3y²)", "--embed-project")
            self.assertLess(self.size(), most)
            self.assertNotIn("MB", self.warnings)

    def test_a_large_page_says_so_and_offers_fewer_stops(self):
        self.page("square:48", "--exact", "sin(7x + 3y²)", "--stops", "97", "--view", "solution")
        self.assertGreater(self.size(), 5_000_000)
        self.assertRegex(self.warnings, rf"takes about {self.size() / 1e6:.2g} MB.* Use --stops 49\.")

    def test_a_page_beyond_the_limit_is_refused(self):
        self.assertRegex(self.refusal("figure", "square:300", "-o", "page.html"), "limit is 100 MB. With 4 stops")
        self.assertEqual(list(self.folder.iterdir()), [])


class Site(harness.TestCase):
    def test_the_site_has_every_lesson_with_every_step_and_no_dead_link(self):
        self.assertEqual(self.cli("site", "--stops", 1, "-o", "site").stderr, "")
        pages = {path.name: path.read_text() for path in (self.folder / "site").iterdir()}
        lessons = list((SOURCE / "data/lessons").glob("*.lesson"))
        self.assertEqual(len(pages), len(lessons) + 1)
        for lesson in lessons:
            name = f"lesson-{lesson.name.split('-')[0]}.html"
            self.assertIn(f'href="{name}"', pages["index.html"])
            self.assertEqual(pages[name].count("<section"), len(re.findall(r"<step\b", lesson.read_text())))
        for page in pages.values():
            for target in re.findall(r'<a [^>]*href="([^"]*)"', page):
                self.assertTrue(f'id="{target[1:]}"' in page if target[0] == "#" else target in pages, target)


harness.main()
