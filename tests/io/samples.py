"""One mesh in every format and variant that is read, written from the formats' descriptions.
As a program it fills a folder with seeds for the fuzz targets: samples.py FOLDER"""
import base64
import itertools
import struct
import sys
import zlib
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Mesh:
    dim: int
    points: list  # of (x, y, z)
    cells: list  # of (nodes, tag)
    facets: list = field(default_factory=list)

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
    text += f'$PhysicalNames\n2\n{mesh.dim - 1} 7 "outlet"\n{mesh.dim} 1 "left half"\n$EndPhysicalNames\n'.encode()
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


def vtk(mesh, order=None, version="2.0", is_polydata=False):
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
        text += listed("LINES", cells[:len(mesh.facets)]) + listed("POLYGONS", cells[len(mesh.facets):])
    else:
        text += listed("CELLS", cells) + numbers(f"CELL_TYPES {len(types)}", "i", types)
    text += numbers(f"POINT_DATA {len(mesh.points)}\nVECTORS v double", "d", points)
    return text + numbers(f"CELL_DATA {len(tags)}\nSCALARS material short 1\nLOOKUP_TABLE default", "h", tags)


def vtu(*pieces, storage="ascii", order="<", header="I", is_compressed=False):
    """`storage` is ascii, binary, or the encoding of appended data: raw or base64."""
    appended = bytearray()

    def encoded(data):
        parts = [struct.pack(order + header, len(data)) + data]
        if is_compressed:
            blocks = [zlib.compress(data[i:i + 40]) for i in range(0, len(data), 40)]
            sizes = [len(blocks), 40, len(data) % 40, *map(len, blocks)]
            parts = [struct.pack(order + header * len(sizes), *sizes), b"".join(blocks)]
        return b"".join(parts if storage == "raw" else map(base64.b64encode, parts))

    def array(name, kind, values, more=""):
        tag = f'<DataArray type="{dict(d="Float64", q="Int64", B="UInt8")[kind]}" Name="{name}" {more}'
        if storage == "ascii":
            return f'{tag} format="ascii">\n{row(*values)}</DataArray>\n'
        data = encoded(struct.pack(order + kind * len(values), *values))
        if storage == "binary":
            return f'{tag} format="binary">\n{data.decode()}\n</DataArray>\n'
        appended.extend(data)
        return f'{tag} format="appended" offset="{len(appended) - len(data)}"/>\n'

    text = (f'<?xml version="1.0"?>\n<VTKFile type="UnstructuredGrid" header_type="UInt{8 * struct.calcsize(header)}"'
            f' byte_order="{"Big" if order == ">" else "Little"}Endian"' +
            ' compressor="vtkZLibDataCompressor"' * is_compressed + ">\n<UnstructuredGrid>\n")
    for mesh in pieces:
        points, cells, ends, types, tags = vtk_arrays(mesh)
        text += (f'<Piece NumberOfPoints="{len(mesh.points)}" NumberOfCells="{len(cells)}">\n<Points>\n' +
                 array("Points", "d", points, 'NumberOfComponents="3"') + "</Points>\n<Cells>\n" +
                 array("connectivity", "q", [node for nodes in cells for node in nodes]) +
                 array("offsets", "q", ends) + array("types", "B", types) + "</Cells>\n<CellData>\n" +
                 array("zone", "q", tags) + "</CellData>\n</Piece>\n")
    data = f'<AppendedData encoding="{storage}">\n_'.encode() + appended + b"\n</AppendedData>\n" if appended else b""
    return (text + "</UnstructuredGrid>\n").encode() + data + b"</VTKFile>\n"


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
    return files | ({"off-text.off": off(mesh), "obj-text.obj": obj(mesh)} if mesh.dim == 2 else {})


def write_seeds(folder):
    awkward = Mesh(2, [(x, y, x) for x, y, _ in square().points] + [(0.5, 0.5, 0.5), (0.5, 0.0, 0.5)],
                   [((0, 1, 4, 3), 1), ((1, 10, 9, 4), 1), ((10, 2, 5, 9), 2), ((3, 5, 7), 2)], square().facets)
    seeds = {"gmsh-awkward": gmsh2(awkward), "off-awkward": off(awkward), "vtu-pieces": vtu(square(), square().moved(lambda x, y, z: (x + 1, y, z))),
             "obj-polygon": obj(Mesh(2, square().points, [((0, 2, 5, 4, 7, 6), 1)])),
             "gmsh-wide": gmsh2(square()).decode().encode("utf-16"),
             "formula-wave": "cos(2πx) Sin(2pi y)^2 − x² / 1.5e3".encode(),
             "formula-logic": b"if(x <= 0.5 && !(y > z) || e == 1, atan2(x, y), max(abs(x), sqrt(y)) ** -2)"}
    for mesh in square(), cube():
        seeds |= {f"{name}{mesh.dim}": data for name, data in single_files(mesh).items()}
        seeds[f"triangle-{mesh.dim}"] = b"\f".join(triangle(mesh).values())
    for name, data in seeds.items():
        target = folder / name.split("-")[0]
        target.mkdir(parents=True, exist_ok=True)
        (target / name).write_bytes(data)


if __name__ == "__main__":
    write_seeds(Path(sys.argv[1]))
