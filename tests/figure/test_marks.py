"""The marks and labels of conditions and regions, the flows through sides, and the line of parameters."""
import itertools
import re
from xml.etree import ElementTree

import harness
import meshes
import numpy
import pictures
from pictures import output_of, settings

PAGE = ["--size", "720x600", "--dpi", 144, "--font-size", 6.5]
DIRICHLET, NEUMANN, ROBIN, CONTACT, REGION = 0x17479e, 0x7a3fc4, 0x2a7d14, 0x8c1060, 0x007684
SIDES = ["--boundary", "left: dirichlet=1", "--boundary", "right: robin=5; ambient=20", "--boundary", "top: neumann=0",
         "--boundary", "bottom: neumann=x<1&y<2"]
INSIDE = ["--region", "x>0.5: diffusion=10; source=0", "--contact", "x==0.25: conductance=4"]
PLATE = ["--source", 0, "--dg", "none", "--boundary", "all: neumann=0", "--boundary", "left: dirichlet=1",
         "--boundary", "right: dirichlet=0", "--region", "x>0.5: diffusion=3"]


def coloured(pixels, colour):
    return numpy.abs(pixels - [colour >> 16, colour >> 8 & 255, colour & 255]).max(axis=2) < 24


class Marks(pictures.TestCase):
    def texts(self, name):
        elements = ElementTree.parse(self.folder / name).iter("{http://www.w3.org/2000/svg}text")
        return ["".join(element.itertext()).replace("\xa0", " ") for element in elements]

    def word_boxes(self, name):
        found = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>',
                           output_of("pdftotext", "-bbox", self.folder / name, "-"))
        return [(word, *map(float, box)) for *box, word in found]

    def test_each_kind_has_its_mark_at_its_side_and_its_words(self):
        self.draw("square:4", "--view", "mesh", "--dg", "none", *SIDES, *INSIDE, *PAGE, to="a.svg a.png")
        self.assertLessEqual({"u = 1", "κ = 5, u₀ = 20", "insulated", "α ∂ₙu = x<1&y<2", "γ = 4", "α = 10, f = 0", "α = 1, f = 1",
                              "Dirichlet", "Neumann", "Insulated", "Robin", "Contact", "x>0.5"}, set(self.texts("a.svg")))
        pixels = self.pixels("a.png")[:530]
        rows, columns = numpy.nonzero(coloured(pixels, 0xe6effa) & (pixels[:, :, 0] < pixels[:, :, 2] - 12))
        (left, right), (top, bottom) = numpy.percentile(columns, [0.5, 99.5]), numpy.percentile(rows, [0.5, 99.5])
        for colour, x, y in (DIRICHLET, 0, 0.5), (ROBIN, 1, 0.5), (NEUMANN, 0.5, 1), (CONTACT, 0.25, 0.5), (REGION, 0.75, 0.5):
            rows, columns = numpy.nonzero(coloured(pixels, colour))
            place = (columns.mean() - left) / (right - left), (rows.mean() - top) / (bottom - top)
            numpy.testing.assert_allclose(place, (x, y), atol=0.06, err_msg=hex(colour))

    def test_the_patterns_differ_without_their_colours(self):
        strips = []
        for data in "dirichlet=1", "neumann=1", "neumann=0", "robin=1":
            self.draw("square:1", "--view", "mesh", "--dg", "none", "--boundary", f"top: {data}", *PAGE, "--no-axes", "--no-legend",
                      to="a.png")
            strips.append(self.pixels("a.png")[:50, 150:280].min(axis=2) < 170)
        for first, second in itertools.combinations(strips, 2):
            self.assertGreater((first != second).sum(), 150)

    def test_the_plain_boundary_has_a_legend_entry_and_no_label(self):
        self.draw("square:2", "--view", "mesh", *PAGE, "--no-axes", "--no-parameters", to="a.svg")
        self.assertEqual(self.texts("a.svg"), ["FEM cell", "DG cell", "Flat element", "u = g"])

    def test_labels_in_1d_in_3d_and_when_zoomed(self):
        for arguments, wanted, unwanted in [
            (["interval:4", *SIDES[:4], *INSIDE], {"u = 1", "κ = 5, u₀ = 20", "γ = 4", "α = 10, f = 0"}, "u = g"),
            (["cube:4", *SIDES, *INSIDE, *settings(cut__position=0.5)], {"u = 1 (behind)", "κ = 5, u₀ = 20", "γ = 4"}, "α ∂ₙu = x<1&y<2"),
            (["square:4", *SIDES, "--thickness", 0.3, *settings(mesh_camera__zoom=5000, mesh_camera__pan_x=0.5, mesh_camera__pan_y=0.07)],
             {"κ = 5, u₀ = 20"}, "u = 1"),
        ]:
            self.draw(*arguments, "--view", "mesh", *PAGE, to="a.svg")
            self.assertLessEqual(wanted, set(self.texts("a.svg")))
            self.assertNotIn(unwanted, self.texts("a.svg"))

    def test_many_labels_keep_apart_and_on_the_page(self):
        entries = [word for i in range(24) for word in ("--boundary", f"x>{i}/24: dirichlet={1000 + i}", "--region", f"y>{i}/24: source={2000 + i}")]
        self.draw("square:24", "--dg", "none", "--view", "mesh", *entries, *PAGE, to="a.pdf")
        boxes = self.word_boxes("a.pdf")
        self.assertGreater(sum(word.isdigit() and len(word) == 4 for word, *_ in boxes), 24)
        for word, left, top, right, bottom in boxes:
            self.assertTrue(left >= 0 and top >= 0 and right <= 360 and bottom <= 300, word)
        for a, b in itertools.combinations(boxes, 2):
            self.assertFalse(min(a[3], b[3]) - max(a[1], b[1]) > 1 and min(a[4], b[4]) - max(a[2], b[2]) > 1, (a, b))

    def test_the_flow_through_a_plate(self):
        shown = settings(flux__totals="on", flux__arrows="on", surface="off")
        for mesh, inflow in ("interval:4", "in: 1.5"), ("cube:2", "in: 1.5 (behind)"), ("square:4", "in: 1.5"):
            self.draw(mesh, *PLATE, *shown, *PAGE, to="a.svg a.png")
            self.assertEqual([text for text in self.texts("a.svg") if re.search("in:|out:|total|size", text)],
                             ["Flux −α∇uh of size 1.5", inflow, "out: 1.5"])
        # Both arrows point to the right, so that is where they are widest.
        ink = coloured(self.pixels("a.png")[200:300], 0x24292f)
        for half in ink[:, :360], ink[:, 360:]:
            widths = (half[:-2] & half[1:-1] & half[2:] & numpy.roll(half[1:-1], 3, axis=1)).sum(axis=0)
            self.assertGreater(widths.argmax(), numpy.nonzero(widths)[0].mean())

    def test_the_flow_from_a_thin_wire_points_away_from_it(self):
        (self.folder / "coax.off").write_text(meshes.COAX)
        self.draw("coax.off", "--source", 0, "--dg", "none", "--boundary", "r<0.05: dirichlet=1", *PAGE,
                  *settings(flux__totals="on", surface="off", mesh_lines="off", range__locked="on", range__low=-1, range__high=1), to="a.png")
        pixels = self.pixels("a.png")[150:400, 250:500]
        wire = numpy.argwhere(coloured(pixels, DIRICHLET)).mean(axis=0)
        ink = coloured(pixels, 0x24292f)
        solid = ink & numpy.all([numpy.roll(ink, (i, j), (0, 1)) for i in (-1, 0, 1) for j in (-1, 0, 1)], axis=0)
        distances = numpy.linalg.norm(numpy.argwhere(solid) - wire, axis=1)
        # The head has most of the ink.
        self.assertGreater(distances.mean(), (distances.min() + distances.max()) / 2)

    def test_the_line_of_parameters(self):
        self.draw("square:4", "--dg", "none", "--param", "k=2.5", "--param", "idle=1", "--reaction", "k*(x<1)", *INSIDE, *PAGE, to="a.svg")
        line = next(text for text in self.texts("a.svg") if "cells" in text)
        self.assertEqual(line.split(",\u2002"), ["k = 2.5", "c = k*(x<1)", "32 cells", "all FEM", "h = 0.354"])

    def test_no_imbalance_at_a_finite_beta(self):
        self.assertIn("β to 0", self.refusal("figure", "square:2", "--beta", 0.02, *settings(field="imbalance"), "-o", "a.png", status=2))


harness.main()
