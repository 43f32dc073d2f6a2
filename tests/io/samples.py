"""One mesh in every format and variant that is read, written from the formats' descriptions.
As a program it fills a folder with seeds for the fuzz targets: samples.py FOLDER"""
import base64
import itertools
import struct
import sys
import zlib
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote


@dataclass
class Mesh:
    dim: int
    points: list  # of (x, y, z)
    cells: list  # of (nodes, tag)
    facets: list = field(default_factory=list)
    # More arrays for VTK files, by name, as (type code of struct or "s" for strings, values).
    cell_data: dict = field(default_factory=dict)
    point_data: dict = field(default_factory=dict)

    def elements(self):
        """Of (dim, nodes, tag)."""
        return [(self.dim - 1, *facet) for facet in self.facets] + [(self.dim, *cell) for cell in self.cells]

    def moved(self, move):
        return Mesh(self.dim, [move(*point) for point in self.points], self.cells, self.facets)


def square():
    """As square:2. The cells with x < 0.5 have the tag 1, the others 2, and the side x = 1 has 7."""
    cells = [(nodes, 1 + a % 3) for a in (0, 1, 3, 4) for nodes in ((a, a + 1, a + 4), (a, a + 4, a + 3))]
    return Mesh(2, [(i / 2, j / 2, 0.0) for j in range(3) for i in range(3)], cells, [((2, 5), 7), ((5, 8), 7)])


def cube():
    """As cube:1, with the tag 7 on the side x = 1."""
    cells = [((0, a, a + b, 7), 1) for a, b in itertools.permutations((1, 2, 4), 2)]
    points = [(float(i & 1), float(i >> 1 & 1), float(i >> 2)) for i in range(8)]
    return Mesh(3, points, cells, [((1, 3, 7), 7), ((1, 5, 7), 7)])


def piece(mesh, own, ghosts=()):
    """The cells with these numbers and their points, as a parallel program writes them."""
    cells = [mesh.cells[i] for i in (*own, *ghosts)]
    used = sorted({node for nodes, _ in cells for node in nodes})
    flags = {"vtkGhostType": ("B", [0] * len(own) + [1] * len(ghosts))} if ghosts else {}
    return Mesh(mesh.dim, [mesh.points[node] for node in used],
                [([used.index(node) for node in nodes], tag) for nodes, tag in cells], cell_data=flags)


def together(*parts):
    """Each part keeps its own nodes."""
    whole = Mesh(parts[0].dim, [], [])
    for part in parts:
        whole.cells += [([node + len(whole.points) for node in nodes], tag) for nodes, tag in part.cells]
        whole.points += part.points
    return whole


def row(*values):
    return " ".join(map(str, values)) + "\n"


def from_one(nodes):
    return [node + 1 for node in nodes]


def packer(order):
    """pack("iid", 1, 2, 0.5) gives a line of text if `order` is None, else bytes in that order."""
    return lambda types, *values: struct.pack(order + types, *values) if order else row(*values).encode()


GMSH_TYPES = {(0, 1): 15, (1, 2): 1, (2, 3): 2, (2, 4): 3, (2, 6): 9, (3, 4): 4, (3, 6): 6, (3, 8): 5}
VTK_TYPES = {(0, 1): 1, (1, 2): 3, (2, 3): 5, (2, 4): 9, (2, 6): 22, (3, 4): 10, (3, 6): 13, (3, 8): 12}


def gmsh_file(mesh, version, order, size, sections):
    text = f"$MeshFormat\n{version} {int(bool(order))} {size}\n".encode()
    text += (packer(order)("i", 1) + b"\n" if order else b"") + b"$EndMeshFormat\n"
    used = {(dim, tag) for dim, _, tag in mesh.elements()}
    names = [row(*group, name) for group, name in (((mesh.dim - 1, 7), '"outlet"'), ((mesh.dim, 1), '"left half"'))
             if group in used]
    text += f"$PhysicalNames\n{len(names)}\n{''.join(names)}$EndPhysicalNames\n".encode()
    for name, body in sections.items():
        text += f"${name}\n".encode() + body + (b"\n" if order else b"") + f"$End{name}\n".encode()
    return text


def gmsh2(mesh, order=None, tag_of=lambda node: node + 1):
    pack = packer(order)
    nodes = [pack("iddd", tag_of(i), *point) for i, point in enumerate(mesh.points)]
    elements = []
    for number, (dim, corners, tag) in enumerate(mesh.elements(), 1):
        kind = GMSH_TYPES[dim, len(corners)]
        values = [*((kind, 1, 2, number) if order else (number, kind, 2)), tag, 1, *map(tag_of, corners)]
        elements.append(pack("i" * len(values), *values))
    return gmsh_file(mesh, "2.2", order, 8, {"Nodes": row(len(nodes)).encode() + b"".join(nodes),
                                             "Elements": row(len(elements)).encode() + b"".join(elements)})


def gmsh4(mesh, order=None, version="4.1", size=8):
    """With parametric nodes, and one block for each element."""
    pack, z, is_new = packer(order), "I" if size == 4 else "Q", version == "4.1"
    index = z if is_new else "i"

    def heading(n_blocks, count):
        return pack(z * 4, n_blocks, count, 1, count) if is_new else pack(z * 2, n_blocks, count)

    def block(dim, tag, kind, count):
        return pack("iii" + z, *((dim, tag) if is_new else (tag, dim)), kind, count)

    groups = sorted({(dim, tag) for dim, _, tag in mesh.elements()})
    entities = pack(z * 4, *(sum(dim == d for dim, _ in groups) for d in range(4)))
    entities += b"".join(pack(f"i6d{z}i{z}", tag + 10, 0, 0, 0, 1, 1, 1, 1, tag, 0) for _, tag in groups)
    nodes = heading(1, len(mesh.points)) + block(2, 11, 1, len(mesh.points))
    nodes += b"".join(pack(z, i + 1) for i in range(len(mesh.points)) if is_new)
    for i, point in enumerate(mesh.points):
        nodes += pack("5d", *point, 0.25, 0.75) if is_new else pack("i5d", i + 1, *point, 0.25, 0.75)
    elements = heading(len(mesh.elements()), len(mesh.elements()))
    for number, (dim, corners, tag) in enumerate(mesh.elements(), 1):
        elements += block(dim, tag + 10, GMSH_TYPES[dim, len(corners)], 1)
        elements += pack(index * (len(corners) + 1), number, *from_one(corners))
    return gmsh_file(mesh, version, order, size, {"Entities": entities, "Nodes": nodes, "Elements": elements})


def triangle(mesh, base=1):
    """The contents by suffix."""
    def numbered(records):
        return "".join(row(i + base, *(n + base for n in nodes), tag) for i, (nodes, tag) in enumerate(records))

    nodes = "".join(row(i + base, *p[:mesh.dim], 0.5, 7 if p[0] == 1 else 0) for i, p in enumerate(mesh.points))
    return {".node": (row(len(mesh.points), mesh.dim, 1, 1) + nodes).encode(),
            ".ele": (row(len(mesh.cells), mesh.dim + 1, 1) + numbered(mesh.cells)).encode(),
            ".edge" if mesh.dim == 2 else ".face": (row(len(mesh.facets), 1) + numbered(mesh.facets)).encode()}


def labelled(records):
    return "".join(row(*from_one(nodes), tag) for nodes, tag in records)


def vertices(mesh):
    return "".join(row(*point[:mesh.dim], 0) for point in mesh.points)


def freefem(mesh):
    counts = row(len(mesh.points), len(mesh.cells), len(mesh.facets))
    return (counts + vertices(mesh) + labelled(mesh.cells + mesh.facets)).encode()


def medit(mesh):
    facets, cells = ("Edges", "Triangles", "Tetrahedra")[mesh.dim - 2:mesh.dim]
    return (f"MeshVersionFormatted 2\nDimension\n{mesh.dim}\nVertices\n{len(mesh.points)}\n{vertices(mesh)}"
            f"Corners\n1\n1\n{facets}\n{len(mesh.facets)}\n{labelled(mesh.facets)}"
            f"{cells}\n{len(mesh.cells)}\n{labelled(mesh.cells)}End\n").encode()


def mfem(mesh, ordering=None):
    """With an `ordering`, the vertices are a quadratic function."""
    def listed(records):
        return row(len(records)) + "".join(row(tag, {2: 1, 3: 2, 4: 4}[len(n)], *n) for n, tag in records)

    text = (f"MFEM mesh v1.3\ndimension\n{mesh.dim}\nelements\n{listed(mesh.cells)}attribute_sets\n0\n"
            f'boundary\n{listed(mesh.facets)}bdr_attribute_sets\n1\n"way out" 1 7\nvertices\n{len(mesh.points)}\n')
    points = [point[:mesh.dim] for point in mesh.points]
    if ordering is None:
        text += row(mesh.dim)
    else:
        text += (f"nodes\nFiniteElementSpace\nFiniteElementCollection: H1_{mesh.dim}D_P2\nVDim: {mesh.dim}\n"
                 f"Ordering: {ordering}\n")
        edges = {edge for nodes, _ in mesh.cells for edge in itertools.combinations(sorted(nodes), 2)}
        points += [[(a + b) / 2 for a, b in zip(points[i], points[j])] for i, j in sorted(edges)]
    return (text + "".join(row(*p) for p in (zip(*points) if ordering == 0 else points)) + "mfem_mesh_end\n").encode()


def vtk_arrays(mesh):
    dims, cells, tags = zip(*mesh.elements())
    return ([x for point in mesh.points for x in point], cells, list(itertools.accumulate(map(len, cells))),
            [VTK_TYPES[dim, len(nodes)] for dim, nodes in zip(dims, cells)], tags)


VTK_NUMBERS = {"d": ("double", "Float64"), "q": ("vtktypeint64", "Int64"), "B": ("unsigned_char", "UInt8"),
               "s": ("string", "String")}


def vtk_field(arrays, order):
    def string(text):
        data = text.encode()
        if not order:
            return quote(text, safe="#").encode() + b"\n"
        size, mark = next((size, mark) for size, mark in ((1, 3), (2, 2), (4, 1)) if len(data) < 256**size // 4)
        return (len(data) + mark * 256**size // 4).to_bytes(size, "big") + data

    return f"FIELD FieldData {len(arrays)}\n".encode() * bool(arrays) + b"".join(
        row(quote(name, safe="#:"), 1, len(values), VTK_NUMBERS[kind][0]).encode() +
        (b"".join(map(string, values)) if kind == "s" else packer(order)(kind * len(values), *values)) + b"\n"
        for name, (kind, values) in arrays.items())


def vtk_awkward_arrays(count, order):
    """One of each kind that holds no groups and that is hard to step over."""
    def numbers(line, kind, values):
        return line.encode() + b"\n" + packer(order)(kind * len(values), *values) + b"\n"

    notes = list(itertools.islice(itertools.cycle(["", "a b", "#x", "y" * 70, "METADATA"]), count))
    return (numbers("GLOBAL_IDS region vtkIdType", "i", [i // 2 for i in range(count)]) +
            numbers("COLOR_SCALARS label 3", "B", [1, 0, 0] * count) + numbers("LOOKUP_TABLE t 1", "B", [0, 0, 0, 1]) +
            vtk_field({"colour": ("s", notes), "#cells": ("d", [0.5] * count)}, order) +
            numbers(f"FIELD f 4\nNULL_ARRAY\nflags 1 {count} bit", "B", [1] * ((count + 7) // 8 if order else count)) +
            f"any 1 {count} variant\n".encode() + b"13 a%20b\n" * count +
            numbers(f"stress 3 {count} double", "d", [0.5] * 3 * count) +
            b"METADATA\nCOMPONENT_NAMES\n\nq\n\nINFORMATION 3\nNAME UNITS_LABEL LOCATION vtkDataArray\nDATA \n"
            b"NAME NOTES LOCATION mine\nDATA 3\na\n\nNAME\nNAME COUNT LOCATION mine\nDATA 9\n\n" +
            numbers("VECTORS v double", "d", [0.5] * 3 * count) + b"METADATA\nCOMPONENT_NAMES\nv x\n\nvz\n\n")


def vtk(mesh, order=None, version="2.0", is_polydata=False, is_awkward=False):
    """An awkward file has its polygons first, and all kinds of arrays before the groups."""
    def numbers(line, kind, values):
        return line.encode() + b"\n" + packer(order)(kind * len(values), *values) + b"\n"

    def listed(keyword, cells):
        if version == "5.1":
            offsets = [0, *itertools.accumulate(map(len, cells))]
            return (numbers(f"{keyword} {len(offsets)} {offsets[-1]}\nOFFSETS vtktypeint64", "q", offsets) +
                    numbers("CONNECTIVITY vtktypeint32", "i", [node for nodes in cells for node in nodes]))
        values = [value for nodes in cells for value in (len(nodes), *nodes)]
        return numbers(f"{keyword} {len(cells)} {len(values)}", "i", values)

    points, cells, _, types, tags = vtk_arrays(mesh)
    text = (f"# vtk DataFile Version {version}\nA title\n{'BINARY' if order else 'ASCII'}\n"
            f"DATASET {'POLYDATA' if is_polydata else 'UNSTRUCTURED_GRID'}\n").encode()
    text += numbers("FIELD FieldData 1\nTIME 1 1 double", "d", [0.5])
    text += numbers(f"POINTS {len(mesh.points)} float", "f", points) + b"METADATA\nINFORMATION 0\n\n"
    if is_polydata:
        lists = [listed("LINES", cells[:len(mesh.facets)]), listed("POLYGONS", cells[len(mesh.facets):])]
        text += b"".join(reversed(lists) if is_awkward else lists)
    else:
        text += listed("CELLS", cells) + numbers(f"CELL_TYPES {len(types)}", "i", types)
    text += numbers(f"POINT_DATA {len(mesh.points)}\nVECTORS v double", "d", points)
    text += vtk_awkward_arrays(len(mesh.points), order) * is_awkward + vtk_field(mesh.point_data, order)
    text += f"CELL_DATA {len(tags)}\n".encode() + vtk_awkward_arrays(len(tags), order) * is_awkward
    text += vtk_field(mesh.cell_data, order)
    return text + (numbers("SCALARS material short 1\nLOOKUP_TABLE default", "h", tags) if any(tags) else b"")


def vtu(*pieces, storage="ascii", order="<", header="I", is_compressed=False, polygons=None):
    """`storage` is ascii, binary, or the encoding of appended data: raw or base64.
    With `polygons`, which is Polys or Strips, the file is polydata."""
    appended = bytearray()

    def encoded(data):
        parts = [struct.pack(order + header, len(data)) + data]
        if is_compressed:
            blocks = [zlib.compress(data[i:i + 40]) for i in range(0, len(data), 40)]
            sizes = [len(blocks), 40, len(data) % 40, *map(len, blocks)]
            parts = [struct.pack(order + header * len(sizes), *sizes), b"".join(blocks)]
        return b"".join(parts if storage == "raw" else map(base64.b64encode, parts))

    def array(name, kind, values, more=""):
        element = "Array" if kind == "s" else "DataArray"
        tag = f'<{element} type="{VTK_NUMBERS[kind][1]}" Name="{name}" {more}'
        if kind == "s":
            kind, values = "b", memoryview("".join(text + "\0" for text in values).encode()).cast("b").tolist()
        if storage == "ascii":
            return f'{tag} format="ascii">\n{row(*values)}</{element}>\n'
        data = encoded(struct.pack(order + kind * len(values), *values))
        if storage == "binary":
            return f'{tag} format="binary">\n{data.decode()}\n</{element}>\n'
        appended.extend(data)
        return f'{tag} format="appended" offset="{len(appended) - len(data)}"/>\n'

    def arrays(data):
        return "".join(array(name, *content) for name, content in data.items())

    def listed(element, cells, more=""):
        return (f"<{element}>\n" + array("connectivity", "q", [node for nodes in cells for node in nodes]) +
                array("offsets", "q", list(itertools.accumulate(map(len, cells)))) + more + f"</{element}>\n")

    data_set = "PolyData" if polygons else "UnstructuredGrid"
    text = (f'<?xml version="1.0"?>\n<VTKFile type="{data_set}" header_type="UInt{8 * struct.calcsize(header)}"'
            f' byte_order="{"Big" if order == ">" else "Little"}Endian"' +
            ' compressor="vtkZLibDataCompressor"' * is_compressed + f">\n<{data_set}>\n")
    for mesh in pieces:
        points, cells, _, types, tags = vtk_arrays(mesh)
        lists = {polygons: cells[len(mesh.facets):], "Lines": cells[:len(mesh.facets)]} if polygons else {"Cells": cells}
        counts = " ".join(f'NumberOf{element}="{len(members)}"' for element, members in lists.items())
        text += (f'<Piece NumberOfPoints="{len(mesh.points)}" {counts}>\n<Points>\n' +
                 array("Points", "d", points, 'NumberOfComponents="3"') + "</Points>\n" +
                 "".join(listed(*entry, "" if polygons else array("types", "B", types)) for entry in lists.items()) +
                 '<PointData GlobalIds="ids">\n' + arrays(mesh.point_data) + "</PointData>\n<CellData>\n" +
                 arrays(mesh.cell_data | ({"zone": ("q", tags)} if any(tags) else {})) + "</CellData>\n</Piece>\n")
    data = f'<AppendedData encoding="{storage}">\n_'.encode() + appended + b"\n</AppendedData>\n" if appended else b""
    return (text + f"</{data_set}>\n").encode() + data + b"</VTKFile>\n"


def off(mesh):
    return (f"OFF\n{len(mesh.points)} {len(mesh.cells)} 0\n" + "".join(row(*point) for point in mesh.points) +
            "".join(row(len(nodes), *nodes, 255, 0, 0) for nodes, _ in mesh.cells)).encode()


def obj(mesh):
    text = "".join(row("v", *point) for point in mesh.points) + "vn 0 0 1\n"
    for dim, nodes, tag in mesh.elements():
        corners = [f"{node + 1}//1" if node % 2 else node - len(mesh.points) for node in nodes]
        text += row("g", tag) + row("l" if dim == 1 else "f", *corners)
    return text.encode()


def single_files(mesh):
    """Contents by file name; a name begins with its fuzz target and a hyphen."""
    files = {"freefem-text.msh": freefem(mesh), "medit-text.mesh": medit(mesh), "mfem-text.mesh": mfem(mesh),
             "mfem-by-nodes.mesh": mfem(mesh, 0), "mfem-by-vdim.mesh": mfem(mesh, 1), "vtu-text.vtu": vtu(mesh)}
    for name, order in ("text", None), ("little", "<"), ("big", ">"):
        files[f"gmsh-22-{name}.msh"] = gmsh2(mesh, order)
        files[f"gmsh-40-{name}.msh"] = gmsh4(mesh, order, "4")
        files[f"gmsh-41-{name}.msh"] = gmsh4(mesh, order, size=4 if name == "big" else 8)
    for (name, order), version in itertools.product((("text", None), ("big", ">")), ("2.0", "5.1")):
        files[f"vtk-{version}-{name}.vtk"] = vtk(mesh, order, version)
        if mesh.dim == 2:
            files[f"vtk-{version}-poly-{name}.vtk"] = vtk(mesh, order, version, is_polydata=True)
    for storage, is_compressed in itertools.product(("binary", "raw", "base64"), (False, True)):
        for name, order, header in ("little", "<", "I"), ("big", ">", "Q"):
            files[f"vtu-{storage}{'-zlib' * is_compressed}-{name}.vtu"] = vtu(
                mesh, storage=storage, order=order, header=header, is_compressed=is_compressed)
    if mesh.dim == 2:
        files |= {"off-text.off": off(mesh), "obj-text.obj": obj(mesh), "vtu-text-poly.vtp": vtu(mesh, polygons="Polys"),
                  "vtu-raw-strips.vtp": vtu(mesh, storage="raw", polygons="Strips")}
    return files


def write_seeds(folder):
    awkward = Mesh(2, [(x, y, x) for x, y, _ in square().points] + [(0.5, 0.5, 0.5), (0.5, 0.0, 0.5)],
                   [((0, 1, 4, 3), 1), ((1, 10, 9, 4), 1), ((10, 2, 5, 9), 2), ((3, 5, 7), 2)], square().facets)
    seeds = {"gmsh-awkward": gmsh2(awkward), "off-awkward": off(awkward), "vtu-pieces": vtu(square(), square().moved(lambda x, y, z: (x + 1, y, z))),
             "obj-polygon": obj(Mesh(2, square().points, [((0, 2, 5, 4, 7, 6), 1)])),
             "gmsh-wide": gmsh2(square()).decode().encode("utf-16"),
             "formula-wave": "cos(2πx) Sin(2pi y)^2 − x² / 1.5e3".encode(),
             "formula-latex": rb"\frac{\kappa}{2}\sin^2 k\pi x_1 \cdot \sqrt[3]{\left|y\right|} e^{-T_{hot}r} + |\theta|",
             "formula-code": b"(x[0] > 0) & ~near(y, 1) or not z < 1 ? np.mod(x.^2, k) : ArcTan[x, Log[2, y]] % 3",
             "formula-logic": b"if(x <= 0.5 && !(y > z) || e == 1, atan2(x, y), max(abs(x), sqrt(y)) ** -2)"}
    halves = piece(square(), range(4), [4, 5]), piece(square(), range(4, 8), [0, 1])
    halves[0].point_data = {"vtkGhostType": ("B", [0] * 6 + [1] * 2), "ids": ("q", range(8))}
    halves[0].cell_data["material"] = ("s", ["mild steel", ""] * 3)
    seeds |= {"vtu-ghosts": vtu(*halves), "vtu-poly-ghosts": vtu(*halves, storage="raw", polygons="Strips"),
              "vtk-ghosts": vtk(halves[0]), "vtk-binary-ghosts": vtk(halves[0], ">"),
              "vtk-arrays": vtk(square(), is_polydata=True, is_awkward=True),
              "vtk-binary-arrays": vtk(square(), ">", "5.1", is_polydata=True, is_awkward=True),
              "medit-quadratic": medit(Mesh(2, square().points, [((0, 2, 8, 1, 5, 4), 1), ((0, 8, 6, 4, 7, 3), 2)])),
              "obj-names": obj(square()).replace(b"g 1", b"usemtl Paint #25 # red\ng a \\\n#1 b"),
              "gmsh-periodic": gmsh2(square()).replace(b'7 "', b'8 "') + b"$Periodic\n1\n1 2 4\n0\n$EndPeriodic\n"}
    for mesh in square(), cube():
        seeds[f"gmsh-overlap-{mesh.dim}"] = gmsh2(together(mesh, mesh.moved(lambda x, y, z: (x + 0.75, y + 0.25, z))))
        seeds |= {f"{name}{mesh.dim}": data for name, data in single_files(mesh).items()}
        seeds[f"triangle-{mesh.dim}"] = b"\f".join(triangle(mesh).values())
    for name, data in seeds.items():
        target = folder / name.split("-")[0]
        target.mkdir(parents=True, exist_ok=True)
        (target / name).write_bytes(data)


if __name__ == "__main__":
    write_seeds(Path(sys.argv[1]))
