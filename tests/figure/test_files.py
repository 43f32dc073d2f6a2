"""What figure files hold, and what flatdg-cli refuses."""
import resource
from xml.etree import ElementTree

import harness
import pictures
from PIL import Image
from pictures import SMALL, WAVE, output_of, settings


class Files(pictures.TestCase):
    def svg_texts(self, name):
        root = ElementTree.parse(self.folder / name).getroot()
        return ["".join(text.itertext()) for text in root.iter("{http://www.w3.org/2000/svg}text")]

    def pdf_text(self, name):
        return output_of("pdftotext", self.folder / name, "-")

    def bitmaps_in(self, stem):
        listed = output_of("pdfimages", "-list", self.folder / f"{stem}.pdf").splitlines()[2:]
        return sum(line.split()[2] == "image" for line in listed), (self.folder / f"{stem}.svg").read_text().count("<image")

    def test_size_and_resolution(self):
        self.draw("interval:4", "--size", "5.08 × 2.54 cm", "--dpi", 150, to="a.PNG a.pdf a.svg")
        with Image.open(self.folder / "a.PNG") as image:
            self.assertEqual(image.size, (300, 150))
            self.assert_close(image.info["dpi"][0], 150, 1e-3)
        self.assertIn("144 x 72 pts", output_of("pdfinfo", self.folder / "a.pdf"))
        self.assertEqual(ElementTree.parse(self.folder / "a.svg").getroot().get("width"), "144pt")

    def test_titles_stay_text(self):
        for title in ["a < b & c_1 50% %s", "</text><b>x</b> &amp; ]]> \"'", r"(\) $x^2$ <sub>", "Žluťoučký Ωμέγα Ёж"]:
            self.draw("interval:2", "--title", title, to="a.pdf a.svg")
            self.assertIn(title, self.svg_texts("a.svg"))
            self.assertIn(title.replace(" ", ""), self.pdf_text("a.pdf").replace(" ", ""))
        for title, lines in [("שלום עולם 12", ["שלום עולם 12"]), ("有限要素", ["有限要素"]),
                             ("a\x01b\ufffe\udcff\nc", ["a b \ufffd", "c"])]:
            self.draw("interval:2", "--title", title, to="a.pdf a.svg")
            self.assertEqual(self.svg_texts("a.svg")[:len(lines)], lines)

    def test_each_decoration_can_be_left_out(self):
        signs = {"--no-legend": "Flat element", "--no-axes": "y", "--no-colour-bar": "uh", "--no-parameters": "cells"}
        for option in signs:
            self.draw("square:2", option, to="a.svg")
            words = self.svg_texts("a.svg") + " ".join(self.svg_texts("a.svg")).replace(",", " ").split()
            self.assertEqual([other for other, sign in signs.items() if sign not in words], [option])

    def test_vector_files_are_small_and_hold_no_bitmap(self):
        self.draw("square:32", *WAVE, "--p", 2.5, "--bitmap", *settings(contours="on"), to="a.pdf a.svg")
        self.assertEqual(self.bitmaps_in("a"), (0, 0))
        self.assertLess((self.folder / "a.pdf").stat().st_size, 1e6)

    def test_a_large_surface_may_be_a_bitmap(self):
        large = ["square:101", "--view", "mesh", "--dg", "none", *SMALL]
        self.assertIn("--bitmap", self.draw(*large, to="vector.pdf").stderr)
        self.assertEqual(self.draw(*large, "--bitmap", to="a.pdf a.svg a.png").stderr, "")
        self.assertEqual(self.bitmaps_in("a"), (1, 1))
        self.assertIn("FEM cell", self.svg_texts("a.svg"))
        for name in ["a.pdf", "a.svg"]:
            self.assertLess(pictures.unlike_share(self.pixels(name, samples=2), self.pixels("a.png")), 0.004)

    def test_the_matrix(self):
        self.draw("interval:2", "--view", "matrix", "--penalty", 35, to="a.svg")
        self.assertEqual(self.svg_texts("a.svg").count("−35"), 2)

    def test_numbers_are_those_of_the_files(self):
        """The middle of square:2 is its one unknown: node 0 in files, and 4 in the window."""
        self.draw("square:2", "--dg", "none", "--view", "matrix", to="a.svg")
        self.assertEqual(self.svg_texts("a.svg").count("0"), 2)
        self.draw("interval:2", "--dg", "none", "--view", "mesh", "--no-axes", "--no-legend", "--no-parameters",
                  *settings(numbers="on"), to="a.svg")
        self.cli("solve", "interval:2", "--dg", "none", "-o", "a.csv")
        rows = [row.split(",") for row in (self.folder / "a.csv").read_text().splitlines()[1:]]
        self.assertEqual([row[1] for row in rows], ["1", "0", "0", "2"])
        self.assertEqual(self.svg_texts("a.svg"), ["0", "1", "0", "1", "2"])  # each cell, then its new nodes

    def test_the_locale_changes_nothing(self):
        for name, env in [("a.svg", {}), ("b.svg", harness.DECIMAL_COMMA)]:
            self.cli("figure", "square:3", "--size", "8.5x7.5cm", "--thickness", 0.25, "-o", name, env=env)
        self.assertEqual((self.folder / "a.svg").read_bytes(), (self.folder / "b.svg").read_bytes())

    def test_it_draws_quietly_without_a_driver(self):
        for env in [{"__EGL_VENDOR_LIBRARY_FILENAMES": "none.json"}, {"LIBGL_DRIVERS_PATH": str(self.folder)}, {}]:
            self.assertEqual(self.cli("figure", "square:2", "--fitted", *SMALL, *pictures.settings(surface="off"), "-o", "a.png",
                                      env=env).stderr, "")
            self.assertLess(self.pixels("a.png")[150, 220].min(), 200)

    def test_refusals_leave_nothing(self):
        (self.folder / "folder.png").mkdir()
        for arguments, status, words in [
            ([], 2, "-o figure.png"),
            (["-o", "a.jpg"], 2, ".png, .pdf, .svg"),
            (["-o", "a.png", "-o", "missing/a.pdf"], 1, "missing/a.pdf"),
            (["-o", "folder.png"], 1, "folder"),
            (["-o", "a.png", "--size", "16385x100"], 1, "16384"),
            (["-o", "a.png", "--size", "0x0"], 1, "16384"),
            (["-o", "a.png", "--size", "8,5x7cm"], 2, "8.5x7cm"),
            (["-o", "a.pdf", "--size", "600x10cm"], 1, "200 inches"),
            (["-o", "a.png", "--dpi", "0"], 1, "resolution"),
            (["-o", "a.png", "--font-size", "-3"], 1, "font size"),
            (["-o", "a.png", "--title", "x" * 501], 1, "500 characters"),
            (["-o", "a.png", "--thickness", "2"], 2, "from 0 to 0.9"),
            (["-o", "a.png", "--set", "zoom=2"], 2, "camera.zoom"),
            (["-o", "a.png", "--set", "field=u"], 2, "gradient"),
            (["-o", "a.png", *settings(range__locked="on", range__low=2)], 2, "range.high"),
        ]:
            self.assertIn(words, self.refusal("figure", "square:2", *arguments, status=status))
        self.assertEqual(self.names(), ["folder.png"])

    def test_a_full_disk_keeps_the_old_file(self):
        (self.folder / "a.pdf").write_text("old")
        self.assertIn("a.pdf", self.refusal("figure", "square:2", "-o", "a.pdf",
                                            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (999, 999))))
        self.assertEqual((self.names(), (self.folder / "a.pdf").read_text()), (["a.pdf"], "old"))

    def test_a_picture_brings_back_its_project(self):
        self.draw("lshape:2", *WAVE, "--dg", "x < 0", "--p", 3, "--thickness", 0.2, "--embed-project", *SMALL,
                  *settings(camera__azimuth=40, colour_map="magma"), to="first.png")
        self.draw("first.png", *SMALL, to="again.png")
        self.assertTrue((self.pixels("first.png") == self.pixels("again.png")).all())
        self.assertIn("carries no project", self.refusal("info", "again.png"))
        (self.folder / "cut.png").write_bytes((self.folder / "first.png").read_bytes()[:-60])
        self.assertIn("damaged", self.refusal("info", "cut.png"))

    def test_plots_of_a_study_and_a_sweep(self):
        self.draw("square:4", *WAVE, "--p", "2.5,4", "--levels", 4, "--fem", to="a.svg a.csv", command="study")
        self.assertLessEqual({"p = 2.5", "p = 4", "Plain FEM", "L² error", "Broken H¹ error"},
                             set(self.svg_texts("a.svg")))
        self.draw("square:2", "--levels", 3, to="a.pdf", command="study")
        self.assertIn("finest", self.pdf_text("a.pdf"))
        self.draw("square:2", "--p", "2:5:4", *SMALL, to="a.svg a.png", command="sweep")
        self.assertIn("Largest jump", self.svg_texts("a.svg"))
        self.assertNotIn("L² error", self.svg_texts("a.svg"))
        self.assertIn(".csv, .tex, .png", self.refusal("sweep", "square:2", "-o", "a.jpg", status=2))


harness.main()
