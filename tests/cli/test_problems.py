"""--region, --boundary, --contact and --param: what they report, refuse, save and export."""
import json
import zlib

import meshio

import harness

PLATE = ["--source", "0", "--dg", "none", "--boundary", "all: insulated", "--boundary", "left: dirichlet=1",
         "--boundary", "right: dirichlet=0"]
TWO_MATERIALS = """$MeshFormat\n2.2 0 8\n$EndMeshFormat
$PhysicalNames\n4\n1 1 "hot: <&>"\n1 7 "joint"\n2 1 "wood"\n2 2 "steel"\n$EndPhysicalNames
$Nodes\n6\n1 0 0 0\n2 1 0 0\n3 2 0 0\n4 0 1 0\n5 1 1 0\n6 2 1 0\n$EndNodes
$Elements\n6\n1 1 2 1 1 1 4\n2 1 2 7 7 2 5\n3 2 2 1 1 1 2 5\n4 2 2 1 1 1 5 4\n5 2 2 2 2 2 3 6\n6 2 2 2 2 2 6 5\n$EndElements
"""
WALL = ["--source", "0", "--dg", "none", "--param", "k=2*2", "--region", "steel: diffusion=k", "--contact",
        "joint: conductance=k", "--boundary", "all: neumann=0", "--boundary", "hot: <&>: dirichlet=y<2 ? 2 : 0",
        "--boundary", "x==2: robin=2"]


class Problems(harness.TestCase):
    def wall(self):
        path = self.folder / "wall.msh"
        path.write_text(TWO_MATERIALS)
        return str(path)

    def test_the_flow_through_each_side(self):
        report = self.report("solve", "square:4", *PLATE, "--region", "x>0.5: diffusion=10", "--neumann", "y>0.99")
        self.assertEqual([(side["where"], side["kind"], side["facets"]) for side in report["boundaries"]],
                         [("all", "neumann", 8), ("left", "dirichlet", 4), ("right", "dirichlet", 4)])
        self.assert_close(report["boundaries"][2]["outflow"], 1 / 0.55, 1e-13)
        self.assertRegex("\n".join(report["warnings"]), r"^The Neumann boundary “y>0.99” has no effect.*$")
        self.assertRegex(self.cli("solve", "cube:2", *PLATE).stdout, r"Outflow, left +-1\nOutflow, right +1\n")
        self.assert_close(self.report("solve", "square:8")["other_outflow"], 1, 1e-11)

    def test_a_flow_that_is_not_the_true_one_has_a_note(self):
        self.assertNotIn("flow_note", self.report("solve", "square:4", *PLATE))
        self.assertIn("Stiffen", self.report("solve", "square:4", *PLATE, "--dg", "all")["flow_note"])
        hot_side = ["square:4", "--dg", "none", "--boundary", "left: dirichlet=1"]
        self.assertIn("infinite", self.cli("solve", *hot_side).stdout)
        self.assertIn("infinite", self.cli("figure", *hot_side, "--set", "flux.totals=on", "-o", "hot.svg").stderr)
        self.assertEqual(self.cli("figure", *hot_side, "-o", "hot.svg").stderr, "")

    def test_without_plain_fem_the_note_has_an_estimate(self):
        report = self.report("solve", "blocks:8:10", *PLATE)
        self.assertIn(f"off by {100 * (1 - report['boundaries'][2]['outflow']):.1f}\u00a0%", report["flow_note"])
        self.assertIn("off by", self.report("solve", "square:8", *PLATE, "--dg", "all", "--velocity", "1; 0")["flow_note"])
        self.assertNotIn("flow_note", self.report("solve", "blocks:8:10", *PLATE, "--fitted"))
        self.assertNotIn("flow_note", self.report("solve", "blocks:8:10"))

    def test_round_off_is_blamed_on_its_cause(self):
        for arguments, words in [
            (["square:8", "--contact", "all: conductance=1e20"], "contact is too stiff"),
            (["square:8", "--boundary", "all: robin=1e-14"], "tiny Robin"),
            (["square:8", "--boundary", "x>0.5: insulated", "--contact", "x==0.5: conductance=1e-14"], "or conductance holds"),
            (["interval:32", "--velocity", "1", "--diffusion", "0.05", "--boundary", "left: insulated"], "flow enters"),
            (["square:8", "--p", "20", "--contact", "x==0.5: conductance=1e4"], "Bring J_min"),
        ]:
            self.assertRegex("\n".join(self.report("solve", *arguments)["warnings"]), "Round-off shows.*" + words)

    def test_a_study_tells_errors_that_are_round_off(self):
        self.assertIn("only round-off", self.report("study", "example:contact", "--levels", "2")["warnings"][0])
        self.assertNotIn("round-off", self.report("study", "example:contact", "--levels", "2", "--source", "1")["warnings"][0])

    def test_a_region_that_the_mesh_does_not_follow(self):
        study = ["study", "disc:4", "--fitted", "--levels", "3", "--exact", "r<0.5 ? r^2 : 0.25+(r^2-0.25)/10"]
        for source in [], ["--source", "-4"]:
            report = self.report(*study, "--region", "r>0.5: diffusion=10", *source)
            self.assertRegex("\n".join(report["warnings"]), "^u has a kink.*the mesh must follow the kink.$")
        for wrong in "r>0.5: diffusion=5", "r>0.52: diffusion=10":
            self.assertIn("flux α ∂u/∂n jumps", self.report(*study, "--region", wrong)["warnings"][0])

    def test_regions_win_field_by_field(self):
        both = self.report("solve", "square:4", "--region", "x>0.5: diffusion=10", "--region", "y>0.5: source=0")
        formulas = self.report("solve", "square:4", "--diffusion", "if(x>0.5, 10, 1)", "--source", "y<0.5")
        self.assert_close(both["integral"], formulas["integral"], 1e-14)

    def test_groups_and_parameters_are_saved(self):
        project = str(self.folder / "wall.flatdg")
        first = self.report("solve", self.wall(), *WALL, "-o", project)
        self.assert_close(first["boundaries"][2]["outflow"], 2 / (1 + 1 / 4 + 1 / 4 + 1 / 2), 1e-13)
        self.assertEqual(self.report("solve", project)["boundaries"], first["boundaries"])
        softer = self.report("solve", project, "--param", "k=1", "--refine", "2")
        self.assert_close(softer["boundaries"][2]["outflow"], 2 / 3.5, 1e-12)

    def test_groups_and_entries_are_exported(self):
        self.cli("solve", self.wall(), *WALL, "-o", "flat.msh", "-o", "flat.vtu")
        mesh = meshio.read(self.folder / "flat.vtu")
        layers = [tags for key, blocks in mesh.cell_data.items() if key.startswith("subset_") for tags in blocks]
        sizes = {name: sum(int((tags == tag).sum()) for tags in layers) for name, (tag, _) in mesh.field_data.items()}
        expected = {"wood": 2, "steel": 2, "hot: <&>": 1, "joint": 1, "region 1: steel": 2, "contact 1: joint": 1,
                    "neumann 1: all": 4, "dirichlet 2: hot: <&>": 1, "robin 3: x==2": 1}
        self.assertEqual({name: size for name, size in sizes.items() if size}, {**expected, "flat contact 1: joint": 2})
        self.assertEqual({group["name"]: group["count"] for group in self.report("info", "flat.msh")["groups"]
                          if group["tag"] > 10}, expected)
        mesh = meshio.read(self.folder / "flat.msh", "gmsh")
        self.assertEqual(list(mesh.cell_data_dict["gmsh:geometrical"]["triangle"]),
                         [mesh.field_data[name][0] for name in ("wood", "region 1: steel", "flat contact 1: joint")
                          for _ in range(2)])
        again = self.report("solve", str(self.folder / "flat.msh"), *WALL)
        self.assert_close(again["boundaries"][2]["outflow"], 1, 1e-13)

    def test_studies_and_sweeps_report_the_flow(self):
        dg = [*PLATE, "--dg", "all", "--contact", "x==0.5: conductance=1"]
        for row in self.report("study", "square:8", *dg, "--p", "7", "--levels", "2")["rows"] + \
                self.report("sweep", "square:24", *dg, "--p", "5:6:21")["rows"]:
            self.assert_close(row["boundaries"][2]["outflow"], 0.5, 2e-3)

    def test_bad_input_is_named(self):
        for arguments, words in [
            (["--boundary", "lft: dirichlet=1"], "--boundary “lft: dirichlet=1”: No such group can be used here. Choose one of “left”, "),
            (["--region", "7: source=1"], "no groups of cells"),
            (["--boundary", "x>2: dirichlet=1"], "Boundary “x>2”: It selects no boundary facet"),
            (["--region", "x>2: source=1"], "Region “x>2”: It selects no cell"),
            (["--contact", "x==0.3: conductance=1"], "Contact “x==0.3”: It selects no inner facet"),
            (["--boundary", "top: robin=x-0.5"], "Boundary “top”: The Robin coefficient must be 0 or more, but is -"),
            (["--contact", "x==0.5: conductance=-1"], "The conductance must be 0 or more"),
            (["--region", "x>0.5: diffusion=0"], "Region “x>0.5”: The diffusion α must be positive"),
            (["--region", "x>0.5: source=1,5"], "In the source f: Column 2"),
            (["--boundary", "all: neumann=1"], "Boundary “all”: With no Dirichlet or Robin boundary and no reaction"),
            (["--boundary", "all: insulated"], "∫ f = 1 and ∫ α ∂u/∂n = 0, which leaves an imbalance of 1."),
            (["--boundary", "all: insulated", "--source", "x-0.5", "--beta", "0.01"], "Set β to 0"),
            (["--contact", "x==0.5: conductance=1", "--beta", "0.01", "--fill-holes"], "bridge a contact"),
            (["--boundary", "left, right: dirichlet=0"], "Give each group an entry"),
            (["--velocity", "1,0.5"], "Put “;” between the components"),
            (["--param", "x=1"], "--param “x=1”"),
            (["--param", "k=y"], "the same everywhere"),
            (["--source", "k"], "parameter"),
        ]:
            self.assertIn(words, self.refusal("solve", "square:4", *arguments))
        for arguments, words in [
            (["--boundary", "left"], "after a colon"),
            (["--boundary", "left: value=1"], "“value” is not one of: dirichlet"),
            (["--boundary", "left: dirichlet=1; neumann=0"], "one condition"),
            (["--boundary", "left: ambient=1"], "Give “robin” a value"),
            (["--region", "all: source=1; source=2"], "given twice"),
            (["--param", "k"], "k=10"),
        ]:
            self.assertIn(words, self.refusal("solve", "square:4", *arguments, status=2))

    def test_what_was_not_meant_is_told(self):
        kinked = ["--region", "x>0.5: diffusion=10", "--exact"]
        for arguments, words in [
            (["--source", "0", "--boundary", "left: dirichlet=1", "--boundary", "all: insulated"], "“left” has no effect"),
            (["--param", "K=50"], "No formula uses the parameter K"),
            (["--dirichlet", "1", "--boundary", "all: robin=1"], "g is not used"),
            ([*kinked, "x"], "flux α ∂u/∂n jumps from 1 to 10"),
            (["--exact", "x", "--contact", "x==0.5: conductance=4"], "contradicts the contact"),
            (["--exact", "x", "--boundary", "right: robin=2; ambient=1"], "contradicts the Robin condition"),
            (["--exact", "x", "--region", "y>0.5: source=1"], "contradicts the source f"),
            (["--exact", "x", "--boundary", "top: dirichlet=0"], "contradicts the Dirichlet value"),
            (["--region", "x>0.4: source=1e6 exp(-1e6((x-0.5)^2+(y-0.5)^2))"], "does not resolve the source"),
            (["--boundary", "top: dirichlet=y>1"], "is 0 wherever it is used"),
            (["--boundary", "top: dirichlet=1/2x"], "Boundary “top”:"),
        ]:
            self.assertIn(words, " ".join(self.report("solve", "square:16", "--fitted", *arguments)["warnings"]), arguments)

    def test_a_right_problem_gets_no_warning(self):
        for mesh, *arguments in [
            ("square:16", "--exact", "x", "--boundary", "right: robin=2; ambient=1.5"),
            ("square:16", "--param", "a=3", "--param", "k=2a", "--source", "k"),
            ("square:16", "--neumann", "x>0.99", "--neumann-group", "right"),
            ("square:16", "--exact", "exp(x)", "--region", "x>0.5: reaction=1; source=0"),
            ("disc:8", "--exact", "if(r<0.5, r^2, (r^2+2.25)/10)", "--region", "r>0.5: diffusion=10"),
            ("disc:8", "--exact", "r^2 + (r>0.5)", "--contact", "abs(r-0.5)<0.02: conductance=1"),
            ("disc:8", "--exact", "r^2", "--boundary", "all: robin=2; ambient=2"),
        ]:
            self.assertEqual(self.report("solve", mesh, "--fitted", *arguments)["warnings"], [], arguments)

    def test_version_1_is_migrated(self):
        old = json.loads((harness.SOURCE / "tests/edit/version1.flatdg").read_text())
        for formula in old["painting"]["neumann_formula"], "x > 0.99":
            old["painting"]["neumann_formula"] = formula
            path, saved = self.folder / "old.flatdg", self.folder / "new.flatdg"
            path.write_text(json.dumps(old))
            packed = b"flDg" + zlib.compress(path.read_bytes())
            (self.folder / "old.png").write_bytes(b"\x89PNG\r\n\x1a\n" + (len(packed) - 4).to_bytes(4, "big") + packed +
                                                  zlib.crc32(packed).to_bytes(4, "big"))
            before = self.report("solve", str(path), "-o", str(saved))
            new = json.loads(saved.read_text())
            self.assertEqual((new["version"], len(new["entries"])), (2, 1))
            self.assertEqual("group" in new["entries"][0], formula == "x > 0.99")
            for same in str(saved), "old.png":
                self.assertEqual(self.report("solve", same)["integral"], before["integral"])
            self.assertNotEqual(self.report("solve", str(saved), "--neumann", "none")["integral"], before["integral"])


harness.main()
