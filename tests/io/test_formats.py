"""Every format and variant gives the same mesh, however the text was saved."""
import re

import harness
import samples
from mesh_case import MeshCase
from samples import square

PROBLEM = ["--exact", "sin(x + 2y)", "--p", "3"]
TEXTS = {name: data.decode() for name, data in samples.single_files(square()).items()
         if name.split("-", 1)[1].startswith(("text", "22-text", "41-text", "2.0-text"))}


class Formats(MeshCase):
    def test_every_variant_in_2d(self):
        expected = self.report("solve", "square:2", *PROBLEM, "--dg", "x < 0.5", "--neumann", "x == 1")
        for name, data in samples.single_files(square()).items():
            with self.subTest(name):
                picks = (["--dg", "x < 0.5", "--neumann", "x == 1"] if name.startswith("off") else
                         ["--dg-group", "1", "--neumann-group", "7"])
                self.assert_same_solution(self.report("solve", self.save(data, "no suffix"), *PROBLEM, *picks), expected)

    def test_3d(self):
        expected = self.report("solve", "cube:1", *PROBLEM, "--neumann", "x == 1")
        for name, data in samples.single_files(samples.cube()).items():
            if "little" not in name and "big" not in name:
                with self.subTest(name):
                    self.assert_same_solution(self.report("solve", self.save(data), *PROBLEM, "--neumann-group", "7"),
                                              expected)

    def save_set(self, files):
        for old in self.folder.iterdir():
            old.unlink()
        for suffix, data in files.items():
            self.save(data, "set.1" + suffix)

    def test_triangle_and_tetgen(self):
        for mesh, base, opened in (square(), 1, ".node"), (square(), 0, ".ele"), (samples.cube(), 0, ".face"):
            self.save_set(samples.triangle(mesh, base))
            report = self.report("info", "set.1" + opened)
            self.assertEqual((report["cells"], self.groups(report)["7"]), (len(mesh.cells), ("facets", 2)))

    def test_triangle_markers_from_nodes_or_poly(self):
        files = samples.triangle(square())
        del files[".edge"]
        self.save_set(files)
        cells = {"1": ("cells", 4), "2": ("cells", 4)}
        self.assertEqual(self.groups(self.report("info", "set.1.ele")), cells | {"7": ("facets", 2)})
        self.save("0 2 0 1\n1 1\n1 1 2 5\n0\n", "set.1.poly")
        self.assertEqual(self.groups(self.report("info", "set.1.ele")), cells | {"5": ("facets", 1)})
        self.save_set({suffix.upper(): data for suffix, data in files.items()})
        self.assertEqual(self.report("info", "set.1.NODE")["cells"], 8)
        self.save_set({".node": files[".node"]})
        self.assertIn("“set.1.ele” is missing", self.refusal("info", "set.1.node"))

    def test_text_as_people_save_it(self):
        """Several changes at once, to keep the number of runs down."""
        def spaced(text):
            return re.sub(r"(?m)^([\d. -]+)$", lambda line: "\t" + line[1].replace(" ", " \t") + " # note\n\n# more",
                          text)

        def fortran(text):
            return text.replace(" 0.5 ", " +5.0D-01 ").replace("\n0.5 ", "\n.05d1 ")

        for name, text in TEXTS.items():
            text = text.replace("METADATA\nINFORMATION 0\n\n", "")
            for data in [fortran(text).replace("\n", "\r\n").encode("utf-8-sig"), spaced(text).encode("utf-16"),
                         text.replace("\n", "\r").replace(" ", "\xa0").rstrip().encode("utf-16-be")]:
                with self.subTest(name=name, data=data[:60]):
                    self.assert_mesh(self.info(data, name="síť č. 1", env=harness.DECIMAL_COMMA), 8, 9, 1)

    def test_decimal_commas_and_whole_numbers_as_reals(self):
        self.assert_mesh(self.info(TEXTS["gmsh-22-text.msh"].replace(" 0.5", " 0,5")), 8, 9, 1, "Commas")
        self.assert_mesh(self.info("OFF3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0.0e+00 1.0e+00 2.\n"), 1, 3, 0.5)

    def test_names_of_groups(self):
        text = TEXTS["gmsh-41-text.msh"].replace("left half", "côté <b> #1")
        for encoding in "utf-8", "cp1252":
            self.assertEqual(self.groups(self.info(text.encode(encoding))),
                             {"côté <b> #1": ("cells", 4), "2": ("cells", 4), "outlet": ("facets", 2)})
        self.assertIn("Group 7, “outlet”: 2 facets", self.cli("info", "mesh.msh").stdout)
        report = self.report("solve", "mesh.msh", "--dg-group", "co\u0302te\u0301 <b> #1", env={"LC_ALL": "C"})
        self.assertEqual(report["dg_cells"], 4)
        self.assertEqual(self.groups(self.info(TEXTS["mfem-text.mesh"]))["way out"], ("facets", 2))

    def test_picking_groups(self):
        name = self.save(TEXTS["gmsh-22-text.msh"])
        for options, dg_cells in [(["--dg-group", "left half", "--dg-group", "2"], 8),
                                  (["--dg-group", "1", "--dg", "y < 0.5"], 6), (["--dg-group", "2", "--refine", "1"], 16)]:
            self.assertEqual(self.report("solve", name, *options)["dg_cells"], dg_cells)
        self.assertIn("“left half”, “2”", self.refusal("solve", name, "--dg-group", "outlet"))
        self.assertIn("no groups on its boundary", self.refusal("solve", "lshape:2", "--neumann-group", "1"))

    def test_gmsh_sections_that_are_passed_over(self):
        text = "$Comments\n$Nodes are below\n$EndComments\nfree text\n" + TEXTS["gmsh-22-text.msh"]
        self.assert_mesh(self.info(text + "$Periodic\n0\n$EndPeriodic\n"), 8, 9, 1)

    def test_periodicity(self):
        for version, count in ("4", "i"), ("4.1", "Q"):
            for n_links, warnings in (0, []), (1, ["periodicity was dropped"]):
                links = samples.packer(">")(count + f"iii{count}" * n_links, n_links, *(1, 2, 4, 0) * n_links)
                data = samples.gmsh4(square(), ">", version) + b"$Periodic\n" + links + b"\n$EndPeriodic\n"
                self.assert_mesh(self.info(data), 8, 9, 1, *warnings)
        self.assert_mesh(self.info(TEXTS["medit-text.mesh"].replace("End", "PeriodicVertices\n1\n1 3\nEnd")), 8, 9, 1,
                         "periodicity was dropped")

    def test_named_groups_without_members(self):
        for name, data in samples.single_files(square()).items():
            if name.startswith("gmsh"):
                self.assert_mesh(self.info(data.replace(b'7 "outlet"', b'8 "outlet"')), 8, 9, 1,
                                 "1 named group is empty, and was left out: “outlet”.")
        self.assert_mesh(self.info(TEXTS["mfem-text.mesh"].replace('"way out" 1 7', '"way out" 1 8')), 8, 9, 1, "“way out”")
        without_dimensions = TEXTS["gmsh-22-text.msh"].replace('1 7 "', '7 "').replace('2 1 "', '1 "')
        self.assert_mesh(self.info(without_dimensions), 8, 9, 1)
        self.assert_mesh(self.info("g default\n" + TEXTS["obj-text.obj"]), 8, 9, 1)

    def test_medit_records_of_any_order(self):
        def medit(keyword, records):
            return ("MeshVersionFormatted 2\nDimension 2\nVertices 9\n" + samples.vertices(square()) +
                    f"{keyword} 2\n{records}\nTrianglesP2Ordering 1\n2 0 0\nEnd\n")

        quadratic, linear = "1 3 9 2 6 5 1\n1 9 7 5 8 4 2", "1 3 9 1\n1 9 7 2"
        cubic = "1 3 9 2 2 6 6 5 5 5 1\n1 9 7 5 5 8 8 4 4 5 2"
        for keyword, records, warnings in [("Triangles", quadratic, ["higher order"]), ("TrianglesP2", linear, ["unused"]),
                                           ("TrianglesP3", cubic.replace(" ", "\n"), ["higher order"]),
                                           ("Triangles", linear.replace("\n", " "), ["unused"])]:
            with self.subTest(keyword=keyword, records=records):
                report = self.info(medit(keyword, records))
                self.assert_mesh(report, 2, 4, 1, *warnings)
                self.assertEqual(self.groups(report), {"1": ("cells", 1), "2": ("cells", 1)})
        self.assertIn("line 16: This section has more", self.refusal("info", self.save(medit("Triangles", linear + "\n1 2 5 1"))))

    def test_obj_names_with_a_hash(self):
        for statement, names in [("usemtl Material #25", ["Material #25"]), ("o Part #2 copy # note", ["Part #2 copy"]),
                                 ("usemtl #ff8000", ["#ff8000"]), ("usemtl Paint #ff8000", ["Paint #ff8000"]),
                                 ("usemtl a#b", ["a#b"]), ("usemtl steel # 25", ["steel"]), ("o beam #the long one", ["beam"]),
                                 ("g Box #1 left #note", ["Box #1", "left"]), ("g a \\\n b", ["a", "b"]), ("g # none", [])]:
            report = self.info(f"v 0 0 0\nv 1 0 0\nv 0 1 0 #3\n{statement}\nf 1 2 3 #1\n")
            self.assertEqual(list(self.groups(report)), names, statement)


harness.main()
