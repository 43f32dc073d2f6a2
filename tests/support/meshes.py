"""Meshes of the kinds on which the paper's J_min is too soft, as the text of OFF files."""
import math


def off(points, triangles):
    lines = ["OFF", f"{len(points)} {len(triangles)} 0"]
    return "\n".join(lines + [f"{x!r} {y!r} 0" for x, y in points] + [f"3 {a} {b} {c}" for a, b, c in triangles]) + "\n"


def grid(xs, ys, place=lambda x, y: (x, y), is_closed=False):
    """Cut as the built-in square is. A closed grid joins its last row to its first."""
    n, count = len(xs), len(xs) * len(ys)
    lows = [row * n + column for row in range(len(ys) - (not is_closed)) for column in range(n - 1)]
    triangles = [[v % count for v in corners] for low in lows
                 for corners in ((low, low + 1, low + n + 1), (low, low + n + 1, low + n))]
    return off([place(x, y) for y in ys for x in xs], triangles)


def steps(count):
    return [i / count for i in range(count + 1)]


STRETCHED = grid(steps(4), steps(64))
BOUNDARY_LAYER = grid(steps(8), [(1.3 ** i - 1) / (1.3 ** 32 - 1) for i in range(33)])
# Between the radii 0.01 and 1.
COAX = grid(steps(24), steps(32)[:-1], is_closed=True,
            place=lambda s, t: (0.01 ** (1 - s) * math.cos(2 * math.pi * t), 0.01 ** (1 - s) * math.sin(2 * math.pi * t)))


def block(xs, ys, place=lambda x, y: (x, y), keep=lambda x, y: True):
    """A part for joined(). `xs` and `ys` are (from, to, divisions); `keep` is asked at the middle of each square."""
    xs, ys = ([low + (high - low) * t for t in steps(count)] for low, high, count in (xs, ys))
    return [[place(*corner) for corner in corners]
            for y0, y1 in zip(ys, ys[1:]) for x0, x1 in zip(xs, xs[1:]) if keep((x0 + x1) / 2, (y0 + y1) / 2)
            for corners in (((x0, y0), (x1, y0), (x1, y1)), ((x0, y0), (x1, y1), (x0, y1)))]


def joined(*parts):
    """Each part is a list of triangles, by their corners. Parts share no nodes."""
    numbers = {}
    triangles = [[numbers.setdefault((i, point), len(numbers)) for point in corners]
                 for i, part in enumerate(parts) for corners in part]
    return off([point for _, point in numbers], triangles)


HANGING = joined(block((0, 0.5, 2), (0, 1, 4)) + block((0.5, 1, 4), (0, 1, 8)))
FOUR_PARTS = joined(block((0, 0.5, 3), (0, 0.5, 3)), block((0.5, 1, 4), (0, 0.5, 4)),
                    block((0, 0.5, 5), (0.5, 1, 5)), block((0.5, 1, 7), (0.5, 1, 7)))
