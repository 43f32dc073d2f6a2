"""Drawing figures, reading them back as arrays, and measuring how they differ."""
import subprocess

import harness
import numpy
from PIL import Image

WAVE = ["--exact", "cos(2πx) sin(2πy)"]
SMALL = ["--size", "480x360", "--dpi", "144"]


def settings(**values):
    """--set options; two underscores stand for a dot."""
    return [word for name, value in values.items() for word in ("--set", f"{name.replace('__', '.')}={value}")]


def output_of(*command):
    return subprocess.run(list(map(str, command)), check=True, capture_output=True, encoding="utf-8").stdout


def difference(first, second):
    """Of each pixel, in its worst channel."""
    return numpy.abs(first - second).max(axis=2)


def unlike_share(first, second):
    """The share of 4 × 4 blocks whose mean colours clearly differ. Antialiasing differs within a block."""
    height, width, channels = first.shape
    blocks = (first - second).reshape(height // 4, 4, width // 4, 4, channels).mean(axis=(1, 3))
    return (numpy.abs(blocks).max(axis=2) > 32).mean()


class TestCase(harness.TestCase):
    def draw(self, *arguments, to, renderer="gl", command="figure"):
        outputs = [word for name in to.split() for word in ("-o", name)]
        return self.cli(command, *arguments, *outputs, env={"FLATDG_RENDERER": renderer})

    def pixels(self, name, mode="RGB", samples=1):
        """A PDF goes through Poppler, and an SVG through librsvg, with so many samples along a pixel's side."""
        path = self.folder / name
        samples = 1 if path.suffix == ".png" else samples
        dpi = 144 * samples
        raster = path if path.suffix == ".png" else self.folder / f"{name}.png"
        if path.suffix == ".pdf":
            program = ["pdftocairo", "-transp"] if mode == "RGBA" else ["pdftoppm"]
            output_of(*program, "-png", "-singlefile", "-r", dpi, path, path)
        elif path.suffix == ".svg":
            output_of("rsvg-convert", "--dpi-x", dpi, "--dpi-y", dpi, "-o", raster, path)
        with Image.open(raster) as image:
            return numpy.asarray(image.convert(mode).reduce(samples), dtype=numpy.int16)

    def names(self):
        return sorted(path.name for path in self.folder.iterdir())
