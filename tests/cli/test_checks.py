"""Problems that are not what was meant get a warning that names the cause, and right ones get none."""
import json
import math
import shlex

import harness
import meshes

CORNER = "(x^2+y^2)^(1/3) sin(2/3 (pi-atan2(y,-x)))"
INCLUSION = "--exact 'if(x^2+y^2<.25, (x^2+y^2)/10, x^2+y^2-.225)' --diffusion 'if(sqrt(x^2+y^2)<.5, 10, 1)'"


class Case(harness.TestCase):
    def solve(self, line):
        """As plain FEM unless the line says otherwise, so that the penalty has no say."""
        return self.report("solve", "--dg", "none", "--p", 2, *shlex.split(line))

    def study(self, line):
        return self.report("study", *shlex.split(line), "--fitted")

    def assert_warned(self, cases):
        for line, pattern in cases:
            with self.subTest(line):
                [warning] = self.solve(line)["warnings"]
                self.assertRegex(warning, pattern)

    def assert_quiet(self, lines):
        for line in lines:
            with self.subTest(line):
                self.assertEqual(self.solve(line)["warnings"], [])


class ExactSolution(Case):
    def test_the_datum_that_disagrees_is_named(self):
        bump = "square:8 --exact 'sin(pi x) sin(pi y)'"
        self.assert_warned([
            (f"{bump} --source 0 --dirichlet 1-x --neumann 'y>0.999'",
             "source f.*needs f = 19.7, not 0.*value g.*u = 0 but g = 1.*flux still comes from u.*--exact none"),
            (f"{bump} --source '19.7 sin(pi x) sin(pi y)'", "contradicts the source"),
            ("square:8 --exact x --diffusion 1+x --source 0", "needs f = -1, not 0"),
            ("square:2 --exact 'cos(2pi x) sin(2pi y)' --dirichlet 0", "contradicts the Dirichlet"),
            ("disc:4 --exact '(1-x^2-y^2)/4' --dirichlet 0.01", "u = 0 but g = 0.01"),
            ("square:8 --exact x^2 --neumann 'x>.999' --flux -2", "Neumann flux.* = 2, not -2"),
            ("disc:4 --exact '(1-x^2-y^2)/4' --neumann 'x>0' --flux 0.5", "contradicts the Neumann flux"),
            ("disc:8 --exact x^2+y^2 --neumann 'x>0' --flux 2.2", "contradicts the Neumann flux"),
            ("cube:2 --exact z --neumann 'z>.999' --flux 0", "Neumann flux.* = 1, not 0"),
        ])

    def test_the_u_of_an_input_can_be_dropped(self):
        plate = "--source 0 --dirichlet 1-x --neumann 'y<0.001 || y>0.999'"
        self.assert_warned([(f"example:half-painted {plate}", "flux still comes from u")])
        report = self.solve(f"example:half-painted {plate} --exact none")
        self.assertEqual((report["warnings"], "l2_error" in report), ([], False))
        self.assert_close(report["integral"], 0.5, 1e-14)

    def test_jumps_and_point_sources(self):
        self.assert_warned([
            ("square:4 --diffusion 'if(x<0.5,1,20)' --exact 'sin(2pi x) sin(pi y)'", r"flux.*jumps.* at \(0.5, "),
            ("square:4 --exact 'abs(x-0.5)'", "flux.*jumps from -1 to 1"),
            ("square:150 --exact 'abs(x-0.5)'", "flux.*jumps from -1 to 1"),
            ("square:8 --exact 'sqrt((x-.37)^2)'", r"flux.*jumps from -1 to 1 at \(0.37, "),
            ("square:8 --exact 'min(x,y)'", "flux.*jumps"),
            ("cube:3 --exact 'abs(z-.5)+x'", "flux.*jumps"),
            ("interval:10 --exact x --diffusion 'if(x<.55,1,2)'", "from 1 to 2 at x = 0.55"),
            ("square:8 --exact 'atan(y/(x-.45))'", "It jumps from -1.57 to 1.57"),
            ("lshape:4 --exact '(x^2+y^2)^(1/3) sin(2/3 atan2(y,x))'", r"It jumps .* at \(-0.\d+, 0\), inside"),
            ("lshape:4 --exact '(x^2+y^2)^(1/3) sin(2/3 (atan2(y,x)+2pi(y<=0)))'", "jumps .* on reaching the boundary"),
            ("square:8 --exact 'ln((x-.45)^2+(y-.52)^2)'", r"point source at \(0.45, 0.52\)"),
            ("cube:3 --exact '1/sqrt((x-.45)^2+(y-.52)^2+(z-.4)^2)'", "point source"),
            ("square:16 --source 0 --exact 'ln((x-.4)^2+(y-.4)^2)'", "point source"),
            ("square:8 --exact 'ln((x-.5)^2+(y-.3)^2)'", "point source"),
            ("disc:8 --exact 'ln((x-.3)^2+y^2)'", "point source"),
            ("cube:4 --exact '1/sqrt((x-.3)^2+(y-.3)^2+(z-.3)^2)'", "point source"),
            ("cube:8 --exact 'ln((x-.37)^2+(y-.41)^2)'", "point source"),
            ("square:8 --flux 0 --neumann y==0 --exact 'ln((x-.37)^2+y^2)'", "point source"),
            ("square:8 --exact 'asin(sin(2pi x))'", "flux.*jumps"),
            ("square:8 --exact 'sqrt(1-cos(2pi(x-0.37)))'", "flux.*jumps"),
            ("square:8 --exact 'sqrt(x^2-x+0.25)'", "flux.*jumps"),
        ])

    def test_right_solutions_stay_quiet(self):
        (self.folder / "coax.off").write_text(meshes.COAX)
        self.assert_quiet([
            "square:8 --exact 'sin(pi x) sin(pi y)' --source '19.7392 sin(3.14159x) sin(3.14159y)' --dirichlet 0",
            "square:8 --exact 'exp(pi x) sin(pi y)' --source 0",
            "square:8 --exact 7 --source 0 --dirichlet 7",
            "square:8 --exact 1-x --source 0 --dirichlet 'x<0.5' --neumann 'y<1e-14 || y>1-1e-14' --flux 0",
            "disc:4 --exact '(1-x^2-y^2)/4' --source 1 --dirichlet 0 --neumann 'x>0' --flux -0.5",
            "disc:4 --exact '(1-x^2-y^2)^2' --dirichlet 0 --neumann 'x>0' --flux 0",
            "coax.off --exact 'ln(sqrt(x^2+y^2))/ln(0.01)' --source 0 --dirichlet 'x^2+y^2<0.25'",
            "square:4 --diffusion 'if(x<=0.5,1,20)' --exact 'if(x<0.5,20x,9.5+x)' --source 0",
            "square:8 --exact 'sin(y)' --diffusion 'if(x<0.37,1,1e6)'",
            "square:8 --exact 'cos(2pi x)' --diffusion 'if(x<0.5,1,20)'",
            "cube:4 --exact 'if(x+y+z<1, 2(x+y+z), 1+x+y+z) + x - y' --diffusion 'if(x+y+z<1,1,2)'",
            f"disc:8 {INCLUSION}", f"lshape:8 --exact '{CORNER}' --source 0", f"lshape:8 --exact '{CORNER}'",
            "disc:8 --exact '(x^2+y^2)^(3/2) sin(3atan2(y,x))'",
            "disc:6 --exact '(1-cos(sqrt(x^2+y^2)))/(x^2+y^2)' --dirichlet 1-cos(1)",
            "square:8 --exact 'abs(x-.3)^1.7'", "square:8 --exact 'max(x-.3,0)^2'", "square:8 --exact 'atan2(y,x)'",
            "square:16 --exact x^0.2", "interval:8 --exact '(1-x)^0.3' --dirichlet 1-x",
            "interval:64 --exact x^0.75", "disc:4 --exact x --neumann 'x>0' --flux x", "disc:2 --exact x^2+y^2 --neumann 'x>0' --flux 2",
            "coax.off --exact 'ln(x^2+y^2)' --neumann 'x^2+y^2<0.25' --flux -200",
        ])

    def test_lost_digits_are_no_jump_and_hide_none(self):
        meshes_and_lines = [("interval:9", "(x-.3)"), ("square:16", "(x-.3)"), ("square:100", "(x+y-.7137)"),
                            ("cube:3", "(z-.41)")]
        for mesh, t in meshes_and_lines:
            for u in f"(1-cos{t})/{t}^2", f"(exp{t}-1)/{t}", f"{t}/(exp{t}-1)", f"ln(1+{t}/2)/{t}":
                self.assert_quiet([f"{mesh} --exact '{u}'"])
                self.assert_warned([(f"{mesh} --exact '{u}+abs{t}'", "flux.*jumps"),
                                    (f"{mesh} --exact '{u}+({t}>0)'", "It jumps")])

    def test_lost_digits_at_a_quadrature_point_are_told(self):
        # square:9 has quadrature points on x = 0.50016. The second form is the first without cancellation.
        self.assert_warned([("square:9 --exact '(1-cos(x-.5001))/(x-.5001)^2'", r"Round-off spoils .* near \(0\.5")])
        self.assert_quiet(["square:9 --exact '2(sin((x-.5001)/2)/(x-.5001))^2'"])

    def test_no_error_or_expected_rate_is_shown_for_a_wrong_u(self):
        wrong = ["square:16", "--exact", "abs(x-0.5)"]
        self.assertNotRegex(self.cli("solve", *wrong).stdout, "[²¹] error")
        self.assertRegex(self.cli("solve", "square:16", "--exact", "x").stdout, "L² error")
        for command in ["study", *wrong, "--levels", 2], ["sweep", *wrong]:
            done = self.cli(*command)
            self.assertNotRegex(done.stdout, "[²¹] error|Expected")
            self.assertIn("does not solve", done.stderr)
        # Scripts keep their keys.
        row = self.report("study", *wrong, "--levels", 2)["rows"][-1]
        self.assertEqual((row["exact_holds"], "l2_error" in row, "expected_l2_rate" in row), (False, True, False))

    def test_a_view_that_needs_u_says_what_is_drawn_instead(self):
        page = ["square:4", "--fitted", "--size", "160x120", "-o", "a.svg", "--set"]
        for command in ["figure", *page], ["animate", "--vary", "p", "--frames", 2, *page]:
            for view in "field=error", "compare.with=exact":
                self.assertIn("u_h is drawn instead", self.cli(*command, view).stderr)
                self.assertIn("u_h is drawn instead", self.cli(*command, view, "--exact", "x", "--source", 1).stderr)
                self.assertEqual(self.cli(*command, view, "--exact", "x").stderr, "")
        self.assertEqual(self.cli("figure", *page, "field=error", "--view", "matrix").stderr, "")

    def test_orders_at_a_corner(self):
        preset = "(x² + y²)^(1/3) cos(2/3 atan2(−x−y, y−x))"
        for mesh, u, orders in [("lshape:4", CORNER, (4 / 3, 2 / 3)), ("lshape:4", preset, (4 / 3, 2 / 3)),
                                ("square:4", preset, (5 / 3, 2 / 3)), ("cube:1", preset, (5 / 3, 2 / 3))]:
            report = self.study(f"{mesh} --exact '{u}' --p 6")
            self.assertRegex(" ".join(report["warnings"]), r"^u is singular at \(0, 0")
            for norm, order in zip(("l2", "h1"), orders):
                self.assert_close(report["rows"][-1][f"expected_{norm}_rate"], order, 1e-12)
                self.assertAlmostEqual(report["rows"][-1][f"{norm}_rate"], order, delta=0.06)

    def test_other_rough_solutions_get_a_note_and_smooth_ones_none(self):
        for line in "square:8 --exact x^1.4", "disc:4 --exact '1-sqrt(x^2+y^2)'", f"disc:3 {INCLUSION}", f"lshape:2 --exact '{CORNER}' --neumann 'x==0'":
            self.assertIn("those of a smooth u", self.study(f"{line} --levels 2")["warnings"][-1])
        for line in ("interval:8 --exact 'abs(x)^(7/4)'", "disc:3 --exact 'sin(sqrt(x^2+y^2))/sqrt(x^2+y^2)' --dirichlet sin(1)",
                     "square:4 --exact '1/(x^2+y^2+0.01)'", "square:4 --diffusion 'if(x<0.5,1,20)' --exact 'if(x<0.5,20x,9.5+x)'"):
            self.assertEqual(self.study(f"{line} --levels 2")["warnings"], [], line)

    def test_a_u_in_h2_gets_a_note_where_its_f_costs_order(self):
        for line in ("square:4 --exact 'abs(x-.3)^1.7'", "square:4 --exact 'abs(x-.5)^1.9'", "interval:8 --exact 'abs(x-.3)^1.7'",
                     "square:4 --exact x^1.7 --neumann 'x==0'", "square:4 --exact 'max(x-.3,0)^2'",
                     "cube:2 --exact '(z-.3)abs(z-.3)'", "square:4 --exact 'max(0.3-x^2-y^2,0)^2'"):
            self.assertIn("those of a smooth u", " ".join(self.study(f"{line} --levels 2")["warnings"]), line)
        for u in ("x^1.6", "((x-.5)^2+(y-.5)^2)^0.8", "abs(x-.3)^2.5", "max(x-.5,0)^2", "max(x-.3,0)^3", "sin(x-.3)/(x-.3)"):
            report = self.study(f"square:4 --exact '{u}' --levels 5")
            self.assertEqual(report["warnings"], [], u)
            self.assertAlmostEqual(report["rows"][-1]["l2_rate"], 2, delta=0.1, msg=u)


class Circles(Case):
    def test_a_disc_stays_round(self):
        report = self.study("disc:4 --exact '(1-x^2-y^2)/4' --dirichlet 0")
        self.assertEqual(report["warnings"], [])
        self.assertAlmostEqual(report["rows"][-1]["l2_rate"], 2, delta=0.1)
        self.assert_close(self.solve("disc:4 --refine 2")["measure"], 48 * math.sin(2 * math.pi / 96), 1e-14)

    def ring(self, has_outline):
        (self.folder / "coax.off").write_text(meshes.COAX)
        self.cli("solve", "coax.off", "-o", "coax.flatdg")
        project = json.loads((self.folder / "coax.flatdg").read_text())
        circles = [{"kind": "circle", "points": [[0, 0], [radius, 0]]} for radius in (1, 0.01)]
        project |= {"outline": {"mesh_size": 0.2, "shapes": circles}} if has_outline else {}
        (self.folder / "coax.flatdg").write_text(json.dumps(project))
        return self.study("coax.flatdg --exact 'ln(sqrt(x^2+y^2))/ln(0.01)' --dirichlet 'x^2+y^2<0.25' --levels 2")

    def test_the_circles_of_an_outline_stay_round(self):
        report = self.ring(True)
        self.assertEqual(report["warnings"], [])
        self.assert_close(report["rows"][1]["measure"], (1 - 1e-4) * 32 * math.sin(2 * math.pi / 64), 1e-13)

    def test_a_mesh_file_has_no_circles_and_says_so(self):
        self.assertIn("keeps the sides of a mesh file straight", self.ring(False)["warnings"][0])


class Selections(Case):
    def test_a_side_is_found_whatever_its_coordinate_rounds_to(self):
        self.cli("solve", "cube:3", "-o", "box.flatdg")
        project = json.loads((self.folder / "box.flatdg").read_text())
        project["mesh"]["vertices"] = [[0.7 * value for value in point] for point in project["mesh"]["vertices"]]
        (self.folder / "box.flatdg").write_text(json.dumps(project))
        results = [self.solve(f"box.flatdg --flux 1 --source 0 --neumann '{where}'")
                   for where in ("z>0.699", "z>=0.7", "z==0.7", "!(z<0.7)", "3z>=2.1", "z-0.7==0")]
        self.assertGreater(results[0]["integral"], 0.004)
        self.assertEqual({result["integral"] for result in results}, {results[0]["integral"]})

    def test_a_slanted_side(self):
        turn = meshes.grid(meshes.steps(7), meshes.steps(7), lambda s, t: (0.6 * s - 0.8 * t, 0.8 * s + 0.6 * t))
        (self.folder / "turned.off").write_text(turn)
        for option in "--flux 1 --neumann", "--dirichlet":
            self.assert_close(self.solve(f"turned.off --source 0 {option} '0.6x+0.8y==1'")["integral"],
                              self.solve(f"square:7 --source 0 {option} 'x==1'")["integral"], 1e-12)

    def test_what_selects_nothing_or_is_not_used(self):
        self.assert_warned([("square:8 --neumann 'x>1'", "“x>1” selects no boundary facet"),
                            ("disc:4 --neumann 'x^2+y^2>=1'", "selects no boundary facet"),
                            ("square:8 --flux 1", "flux is not used"), ("square:8 --dg 'x>2'", "selects no cell")])
        self.assert_quiet(["square:8 --neumann none --flux 0", "square:8 --neumann 'x<1e-14' --flux 1", "square:8 --dg none"])
        self.assertIn("Level 0: “x^2+y^2>0.99 && x>0” selects no", self.study("disc:4 --neumann 'x^2+y^2>0.99 && x>0' --levels 2")["warnings"][0])
        self.assertIn("selects no cell", self.cli("flatten", "square:2", "--dg", "x>2", "-o", "a.msh").stderr)
        self.assertIn("selects no cell", self.cli("sweep", "square:2", "--dg", "x>2").stderr)


class Formulas(Case):
    def test_comparisons_that_miss_their_place(self):
        (self.folder / "coax.off").write_text(meshes.COAX)
        zero = "is 0 wherever it is used"
        self.assert_warned([("square:8 --dirichlet 'x>1'", zero), ("square:8 --source 'x>2'", zero),
                            ("disc:8 --neumann 'x>0' --flux 'x^2+y^2>=1'", zero),
                            ("coax.off --dirichlet 'x^2+y^2>=1' --refine 1", "from vertex to vertex"),
                            ("square:8 --diffusion 'if(x>50,10,2)'", "is 2 in every cell"),
                            ("lshape:4 --diffusion '1+9(x>0 && y<0)'", "is 1 in every cell")])
        self.assert_quiet(["coax.off --dirichlet 'x^2+y^2>=1'", "coax.off --dirichlet 'x^2+y^2>0.9' --refine 1",
                           "cube:2 --dirichlet 'z==1'", "interval:4 --dirichlet 'x>0.5'",
                           "square:8 --diffusion 'if(x<0.5,1,1)'", "square:8 --diffusion 'if(x>0,1+sin(x)/x,2)'"])

    def test_data_finer_than_the_mesh(self):
        source = "does not resolve the source f.*near "
        self.assert_warned([
            ("square:16 --source '1e6/pi exp(-1e6((x-0.5)^2+(y-0.5)^2))'", source + r"\(0.5, 0.5\)"),
            ("square:16 --source '1 + 1e6/pi exp(-1e6((x-0.513)^2+(y-0.47)^2))'", source + r"\(0.513, 0.47\)"),
            ("cube:4 --source '1e6 exp(-1e4((x-0.51)^2+(y-0.47)^2+(z-.3)^2))'", source + r"\(0.51, 0.47, 0.3\)"),
            ("interval:10 --source '1e4 exp(-1e8(x-0.52)^2)'", source + "x = 0.52"),
            ("square:8 --source 'abs(x-.53)<1e-4'", source + r"\(0.53, "),
            ("square:8 --source 'sin(200x)'", source), ("square:8 --exact 'exp(-y/0.001)'", source),
            ("square:8 --dirichlet 'abs(x-.53)<0.01'", "resolve the Dirichlet value"),
            ("square:8 --neumann 'y>.999' --flux 'abs(x-.53)<0.001'", "resolve the flux"),
            ("square:8 --diffusion 'if(abs(x-.53)<0.001, 1e-6, 1)'", "resolve the diffusion"),
            ("square:16 --diffusion 'if(abs(x-.5)<.05, 1e-4, 1)'", "resolve the diffusion"),
            ("interval:10 --diffusion 'if(abs(x-.55)<.03, 1e-4, 1)'", "resolve the diffusion"),
            ("interval:16 --exact 'tanh(1000(x-.4))'", source), ("interval:32 --exact 'tanh(100(x-.4))'", source),
        ])

    def test_data_that_the_mesh_resolves(self):
        self.assert_quiet([
            "square:4 --source 'x<0.3'", "square:8 --source '(x-.5)^2+(y-.5)^2<0.04'", "square:8 --source '1/sqrt(x^2+y^2)'",
            "square:8 --source '100 exp(-100((x-.5)^2+(y-.5)^2))'", "square:8 --source 'sin(4pi x) sin(4pi y)'",
            "square:8 --exact 'exp(x) sin(y)'", "square:8 --dirichlet 'y>0.999'", "square:2 --dirichlet 'sin(pi x)'",
            "square:8 --dirichlet 'sin(pi x) sin(pi y)'", "disc:4 --dirichlet '1-x^2-y^2'",
            "square:8 --neumann 'x>.999' --flux 'sin(pi x)'", "square:8 --diffusion x", "square:8 --diffusion 'exp(10x)'",
            "square:8 --diffusion 'if((x-.5)^2+(y-.5)^2<0.0625, 1e3, 1)'",
            "square:20 --diffusion 'if(abs(x-.5)<.05, 1e-4, 1)'", "interval:256 --exact 'tanh(100(x-.4))'",
            "square:8 --exact 'sin(6pi x) sin(6pi y)'", "square:4 --exact 'exp(-40((x-.5)^2+(y-.5)^2))'",
        ])

    def test_a_doubtful_formula_is_shown_as_read(self):
        self.assert_warned([("square:16 --source '2*pi^2*sin(pi*x(1))*sin(pi*x(2))'", r"source f: .*“x\(2\)” is read as the product"),
                            ("square:4 --dirichlet e^-2x", r"value g: “e\^-2x” is read as \(e\^-2\)·x"),
                            ("square:4 --dg 'x+z>0.5'", "DG cells: z is read as 0")])
        self.assertEqual(self.solve("square:4 --source '1/2pi x'")["integral"], self.solve("square:4 --source '(pi/2) x'")["integral"])


harness.main()
