"""flatdg-cli animate: frames, grids and videos."""
import json
import re
import resource

import harness
import numpy
import pictures
from PIL import Image
from pictures import SMALL, output_of, settings

TINY = ["--size", "161x121"]


class Animate(pictures.TestCase):
    def animate(self, *arguments, to):
        return self.draw(*arguments, to=to, command="animate")

    def test_frames_are_numbered_and_share_one_range(self):
        plan = ["square:4", *SMALL, *settings(surface="off")]
        self.animate(*plan, "--vary", "p", "--from", 4, "--to", 1, "--frames", 3, to="p.5.png")
        self.assertEqual(self.names(), ["p.5-001.png", "p.5-002.png", "p.5-003.png"])
        highest = self.report("solve", "square:4", "--p", 1)["u_max"]
        self.draw(*plan, "--p", 4, *settings(range__locked="on", range__high=highest), to="locked.png")
        self.draw(*plan, "--p", 4, to="own.png")
        first = self.pixels("p.5-001.png")
        self.assertLessEqual(pictures.difference(first, self.pixels("locked.png")).max(), 2)
        self.assertGreater(pictures.unlike_share(first, self.pixels("own.png")), 0.1)

    def test_a_parameter_runs_on_one_scale(self):
        plan = ["square:4", "--dg", "none", "--source", "k", *SMALL]
        self.animate(*plan, "--param", "k=1e-4", "--vary", "k", "--frames", 3, to="k.pdf")
        text = output_of("pdftotext", self.folder / "k.pdf", "-")
        self.assertEqual(re.findall(r"k = (\S+)", text), ["10⁻⁵", "10⁻⁴", "0.001"])
        self.animate(*plan, "--param", "k=1", "--vary", "k", "--to", 0.001, "--from", 1, "--frames", 2, *settings(flux__arrows="on"), to="k.pdf")
        self.assertIn("size 0.2", output_of("pdftotext", self.folder / "k.pdf", "-"))

        # A first frame that is 0 throughout has no say in the range.
        self.animate(*plan, "--param", "k=1", "--vary", "k", "--from", 0, "--to", 0.001, "--frames", 2, to="k.png")
        self.animate(*plan, "--param", "k=1", "--vary", "k", "--from", 0.001, "--frames", 1, to="last.png")
        self.assertEqual(pictures.difference(self.pixels("k-002.png"), self.pixels("last-001.png")).max(), 0)
        self.assertGreater(pictures.unlike_share(self.pixels("k-001.png"), self.pixels("k-002.png")), 0.05)

    def test_the_front_grows(self):
        self.animate("square:6", "--vary", "front", "--from", 0, "--to", 1, "--frames", 3, "--view", "mesh", *SMALL,
                     to="a.png")
        warm = [(frame[:, :, 0] > frame[:, :, 2] + 50).mean() for frame in map(self.pixels, self.names())]
        self.assertTrue(warm[0] + 0.05 < warm[1] < warm[2] - 0.05, warm)

    def test_the_picture_holds_still_when_a_legend_appears(self):
        self.animate("square:4", "--vary", "front", "--from", 0, "--frames", 2, *SMALL, "--no-parameters",
                     *settings(surface="off"), to="a.png")
        left_axis = [frame[:300, :70].min(axis=2) < 200 for frame in map(self.pixels, self.names())]
        self.assertTrue(left_axis[0].any())
        self.assertLess((left_axis[0] != left_axis[1]).sum(), 20)

    def test_a_grid_has_one_legend(self):
        for mesh in ["interval:4", "square:2"]:
            self.animate(mesh, "--vary", "thickness", "--frames", 4, "--to", 0.3, "--grid", *SMALL, to="a.pdf a.png")
            self.assertEqual(self.names(), ["a.pdf", "a.png"])
            text = output_of("pdftotext", self.folder / "a.pdf", "-")
            self.assertEqual((text.count("Drawn thickness"), text.count("element")), (4, 1))

    def test_videos(self):
        self.animate("interval:4", "--vary", "p", "--frames", 3, "--fps", 5, *TINY, to="./-a:%d.gif a.mp4")
        with Image.open(self.folder / "-a:%d.gif") as gif:
            self.assertEqual((gif.size, gif.n_frames, gif.info["duration"]), ((161, 121), 3, 200))
        self.assertEqual(output_of("ffprobe", "-v", "error", "-show_entries", "stream=width,height,nb_frames", "-of",
                                   "csv=p=0", self.folder / "a.mp4").strip(), "160,120,3")

    def test_an_mp4_says_what_its_colours_are_and_has_them(self):
        self.animate("square:2", "--exact", "x", "--dg", "none", "--vary", "p", "--frames", 1, *SMALL,
                     *settings(surface="off", mesh_lines="off"), to="a.mp4 a.png")
        stream = json.loads(output_of("ffprobe", "-v", "error", "-show_streams", "-of", "json", self.folder / "a.mp4"))["streams"][0]
        self.assertEqual([stream.get(f"color_{tag}") for tag in ("primaries", "transfer", "space", "range")],
                         ["bt709", "iec61966-2-1", "bt709", "tv"])

        output_of("ffmpeg", "-i", self.folder / "a.mp4", "-pix_fmt", "yuv444p", "-f", "rawvideo", self.folder / "planes")
        planes = numpy.fromfile(self.folder / "planes", numpy.uint8).reshape(3, 360, 480).astype(float)
        luma, blue_difference, red_difference = (planes[0] - 16) / 219, (planes[1] - 128) / 224, (planes[2] - 128) / 224
        drawn = self.pixels("a-001.png")
        is_coloured = numpy.ptp(drawn, axis=2) > 60

        def error_with(red_weight, blue_weight):
            red, blue = luma + 2 * (1 - red_weight) * red_difference, luma + 2 * (1 - blue_weight) * blue_difference
            green = (luma - red_weight * red - blue_weight * blue) / (1 - red_weight - blue_weight)
            return numpy.median(pictures.difference(255 * numpy.dstack([red, green, blue]), drawn)[is_coloured])
        self.assertLess(error_with(0.2126, 0.0722), 3)  # BT.709
        self.assertGreater(error_with(0.299, 0.114), 6)  # BT.601

    def test_a_missing_or_failing_ffmpeg_leaves_nothing(self):
        command = ["animate", "interval:4", "--vary", "p", "--frames", 2, *TINY, "-o", "a.gif"]
        env = {"PATH": str(self.folder), "TMPDIR": str(self.folder)}
        self.assertIn("Install it", self.refusal(*command, env=env))
        (self.folder / "ffmpeg").write_text("#!/bin/sh\necho half > /dev/fd/4\necho No encoder >&2\nexit 1\n")
        (self.folder / "ffmpeg").chmod(0o755)
        self.assertIn("No encoder", self.refusal(*command, env=env))
        (self.folder / "ffmpeg").write_text("#!/bin/sh\n")
        self.assertIn("wrote nothing", self.refusal(*command, env=env))
        self.assertEqual(self.names(), ["ffmpeg"])

    def test_refusals_leave_nothing(self):
        (self.folder / "a-002.png").mkdir()
        for arguments, status, words in [
            (["-o", "b.png"], 2, "--vary"),
            (["--vary", "k", "--param", "p=1", "-o", "b.png"], 2, "param:p"),
            (["--vary", "k", "--param", "k=1", "-o", "b.png"], 2, "No formula uses"),
            (["--vary", "p", "-o", "b.avi"], 2, ".mp4"),
            (["--vary", "p", "-o", "a.png"], 1, "a-002.png"),
            (["--vary", "p", "--frames", 0, "-o", "b.png"], 2, "from 1 to 999"),
            (["--vary", "p", "--frames", 37, "-o", "b.pdf"], 1, "from 1 to 36"),
            (["--vary", "front", "--to", 2, "-o", "b.png"], 1, "between 0 and 1"),
            (["--vary", "p", "--grid", "-o", "b.gif"], 2, "still page"),
            (["--vary", "p", "--to", 1e4, "--frames", 2, "-o", "b.png"], 1, "Frame 2"),
        ]:
            self.assertIn(words, self.refusal("animate", "interval:4", *arguments, status=status))
        self.assertEqual(self.names(), ["a-002.png"])

    def test_a_disk_that_fills_midway_leaves_no_new_frames_and_all_older_ones(self):
        command = ["animate", "square:6", "--vary", "front", "--from", 0, "--frames", 2, "--view", "mesh", *SMALL]
        env = {"FLATDG_RENDERER": "cairo"}
        self.cli(*command, "-o", "a.png", env=env)
        room = (self.folder / "a-001.png").stat().st_size
        message = self.refusal(*command, "-o", "b.png", env=env,
                               preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
        self.assertIn("b-002.png", message)
        self.assertEqual(self.names(), ["a-001.png", "a-002.png"])

        for name in self.names():
            (self.folder / name).write_text("older")
        self.refusal(*command, "-o", "a.png", env=env,
                     preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
        self.assertEqual({name: (self.folder / name).read_bytes() for name in self.names()},
                         {"a-001.png": b"older", "a-002.png": b"older"})


harness.main()
