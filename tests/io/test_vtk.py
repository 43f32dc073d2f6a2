"""VTK's files: pieces, ghosts, polydata, and the choice of the array that holds the groups."""
import itertools
from dataclasses import replace

import harness
import samples
from mesh_case import MeshCase
from samples import Mesh, piece, square, together, vtk, vtu

HALVES = {"1": ("cells", 4), "2": ("cells", 4)}
LEFT, RIGHT = (0, 1, 4, 5), (2, 3, 6, 7)
WRITERS = {"text": vtk, "binary": lambda mesh: vtk(mesh, ">", "5.1"), "xml": vtu,
           "appended": lambda mesh: vtu(mesh, storage="raw", is_compressed=True, polygons="Polys")}


def untagged(cell_data):
    return Mesh(2, square().points, [(nodes, 0) for nodes, _ in square().cells], cell_data=cell_data)


class Cells(MeshCase):
    def test_pixels_strips_and_polylines(self):
        head = "# vtk DataFile Version 3.0\n\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS 4 int\n"
        for kind, warnings in (8, ["quadrangle"]), (6, []):
            self.assert_mesh(self.info(head + f"0 0 0 1 0 0 0 1 0 1 1 0\nCELLS 1 5\n4 0 1 2 3\nCELL_TYPES 1\n{kind}\n"),
                             2, 4, 1, *warnings)
        self.assert_mesh(self.info(head + "0 0 0 1 0 0 2 0 0 4 0 0\nCELLS 1 5\n4 0 1 2 3\nCELL_TYPES 1\n4\n"), 3, 4, 4)

    def test_a_strip_that_turns_at_repeated_points(self):
        text = vtu(Mesh(2, square().points, [((0, 1, 2), 1)]), polygons="Strips").decode()
        text = text.replace("\n0 1 2\n", "\n3 0 4 1 5 2 2 6 6 3 7 4 8 5\n").replace('"ascii">\n3\n', '"ascii">\n14\n')
        self.assert_mesh(self.info(text), 8, 9, 1)

    def test_arrays_of_every_kind_and_lists_in_any_order(self):
        for order, version in itertools.product((None, ">"), ("2.0", "5.1")):
            with self.subTest(order=order, version=version):
                report = self.info(vtk(square(), order, version, is_polydata=True, is_awkward=True))
                self.assert_mesh(report, 8, 9, 1)
                self.assertEqual(self.groups(report), HALVES | {"7": ("facets", 2)})

    def test_an_array_of_unknown_type(self):
        self.assert_mesh(self.info(vtk(square()).replace(b"v double", b"v quaternion")), 8, 9, 1, "groups after it")


class Pieces(MeshCase):
    def assert_whole(self, data):
        report = self.info(data)
        self.assert_mesh(report, 8, 9, 1)
        self.assertEqual(self.groups(report), HALVES)

    def test_common_points_are_joined_and_ghosts_left_out(self):
        for storage, polygons, ghosts in itertools.product(("ascii", "binary", "raw"), (None, "Polys"), ((), (0, 1))):
            with self.subTest(storage=storage, polygons=polygons, ghosts=ghosts):
                self.assert_whole(vtu(piece(square(), LEFT), piece(square(), RIGHT, ghosts), storage=storage, polygons=polygons))

    def test_a_piece_for_each_cell(self):
        self.assert_whole(vtu(*(piece(square(), [cell], [7 - cell]) for cell in range(8))))
        self.assert_mesh(self.info(vtu(*(piece(samples.cube(), [cell]) for cell in range(6)))), 6, 8, 1, "clockwise")

    def test_pieces_that_each_list_all_points(self):
        self.assert_whole(vtu(*(Mesh(2, square().points, [square().cells[i] for i in half]) for half in (LEFT, RIGHT))))

    def test_pieces_that_were_appended_to_one_grid(self):
        mesh = together(piece(square(), LEFT, [3]), piece(square(), RIGHT))
        mesh.point_data["vtkGhostType"] = ("B", [int(i >= 7 and x == 0.5) for i, (x, _, _) in enumerate(mesh.points)])
        for (name, write), (array, flag) in itertools.product(WRITERS.items(), (("vtkGhostType", 1), ("vtkGhostLevels", 2))):
            with self.subTest(name=name, array=array):
                self.assert_whole(write(replace(mesh, cell_data={array: ("B", [0] * 4 + [flag] + [0] * 4)})))

    def test_cells_that_are_lost_are_reported(self):
        self.assert_mesh(self.info(vtk(piece(square(), LEFT, RIGHT))), 4, 6, 0.5, "4 cells are hidden, or are ghosts")
        self.assert_mesh(self.info(vtu(untagged({"vtkGhostType": ("B", [32, 16, 2, 4, 0, 0, 0, 0])}))), 7, 9, 7 / 8,
                         "1 cell is hidden")

    def test_a_slit_stays(self):
        halves = piece(square(), LEFT), piece(square(), RIGHT)
        above = square().moved(lambda x, y, z: (x, y + 1, z))
        self.assertIn("slit", self.info(vtu(together(*halves), above))["warnings"][0])
        for first, half in zip((0, 6), halves):
            half.point_data["ids"] = ("q", range(first, first + 6))
        self.assert_mesh(self.info(vtu(*halves)), 8, 12, 1, "3 nodes are coincident")


class Groups(MeshCase):
    TAGS = [1, 1, 2, 2] * 2

    def assert_groups(self, cell_data, expected):
        for (name, write), arrays in itertools.product(WRITERS.items(), (cell_data, [*cell_data.items()][::-1])):
            with self.subTest(name=name, arrays=list(cell_data)):
                report = self.info(write(untagged(dict(arrays))))
                self.assertEqual((self.groups(report), report["warnings"]), (expected, []))

    def test_the_right_array_wins_in_any_order(self):
        others = {"matrix_pressure": ("d", [0, 1, 2, 3] * 2), "material": ("d", [0.5] * 8), "serial": ("q", range(8)),
                  "material_density": ("d", [7800] + [2700] * 7), "GlobalElementId": ("q", [1, 1, 2, 2, 3, 3, 4, 4]),
                  "level": ("q", [3] * 8), "name": ("s", ["steel"] * 8), "PartitionId": ("q", [0] * 7 + [1])}
        for name, kind in ("ObjectId", "q"), ("kind", "B"), ("Material ID", "d"):
            self.assert_groups(others | {name: (kind, self.TAGS)}, HALVES)

    def test_a_usual_name_wins_even_with_one_group(self):
        self.assert_groups({"gmsh:geometrical": ("q", self.TAGS), "gmsh:physical": ("q", [5] * 8)}, {"5": ("cells", 8)})

    def test_numberings_and_fields_are_no_groups(self):
        self.assert_groups({"serial": ("q", range(8)), "pressure": ("d", self.TAGS), "vtkBlock": ("q", self.TAGS)}, {})

    def test_strings_name_groups(self):
        self.assert_groups({"level": ("q", [3] * 8), "stuff": ("s", ["mild steel", "", "côté #1", "côté #1"] * 2)},
                           {"mild steel": ("cells", 2), "côté #1": ("cells", 4)})

    def test_bytes_that_were_written_as_colours(self):
        for order, values in (None, [f"{tag / 255:g}" for tag in self.TAGS]), (">", self.TAGS):
            data = vtk(untagged({}), order) + b"COLOR_SCALARS material 1\n" + samples.packer(order)("8B", *values)
            self.assertEqual(self.groups(self.info(data)), HALVES)


harness.main()
