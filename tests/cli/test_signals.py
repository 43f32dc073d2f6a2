"""A signal ends a command wherever it finds it, and leaves no part of a file."""
import json
import re
import resource
import signal
import subprocess

import harness
from harness import with_fault

IN_3D = ["solve", "cube:4", "--solver", "direct"]
VIDEO = ["animate", "interval:4", "--vary", "p", "--frames", 2, "--size", "160x120"]


class Signals(harness.TestCase):
    def names(self):
        return sorted(path.name for path in self.folder.iterdir())

    def test_metis_swallows_no_signal(self):
        for fault, number in ("term-in-metis", signal.SIGTERM), ("abort-in-metis", signal.SIGABRT):
            done = self.cli(*IN_3D, "-o", "u.vtu", status=-number, env=with_fault(fault),
                            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CORE, (0, 0)))
            self.assertEqual((done.stdout, self.names()), ("", []))

    def test_metis_still_catches_its_own_lack_of_memory(self):
        """UMFPACK then orders the unknowns in another way."""
        done = self.cli(*IN_3D, "--json", env=with_fault("no-memory-in-metis"))
        self.assertIn("fault: no-memory-in-metis", done.stderr)
        self.assert_close(json.loads(done.stdout)["integral"], self.report(*IN_3D)["integral"], 1e-10)

    def test_a_file_that_is_being_written_is_finished_first(self):
        self.cli("solve", "square:2", "-o", "whole.vtu")
        self.cli("solve", "square:2", "-o", "u.vtu", status=-signal.SIGTERM, env=with_fault("term-in-write"))
        self.assertEqual(self.names(), ["u.vtu", "whole.vtu"])
        self.assertEqual((self.folder / "u.vtu").read_bytes(), (self.folder / "whole.vtu").read_bytes())

    def test_frames_come_all_or_none(self):
        self.cli(*VIDEO, "-o", "a.png", status=-signal.SIGTERM, env=with_fault("term-in-write"))
        self.assertEqual(self.names(), ["a-001.png", "a-002.png"])

    def test_a_signal_during_encoding_ends_ffmpeg_and_leaves_nothing(self):
        """The stand-in for ffmpeg sends the signal, and keeps a pipe open for as long as it lives."""
        (self.folder / "ffmpeg").write_text('#!/bin/sh\nexec 9>"$TMPDIR/pipe"\nkill -$SIGNAL $PPID\nexec /bin/sleep 200\n')
        (self.folder / "ffmpeg").chmod(0o755)
        subprocess.run(["mkfifo", self.folder / "pipe"], check=True)
        for number in signal.SIGTERM, signal.SIGINT, signal.SIGHUP:
            reader = subprocess.Popen(["cat", self.folder / "pipe"])
            self.addCleanup(reader.kill)
            self.cli(*VIDEO, "-o", "a.mp4", status=-number,
                     env={"PATH": str(self.folder), "TMPDIR": str(self.folder), "SIGNAL": str(int(number))})
            self.assertEqual(self.names(), ["ffmpeg", "pipe"])
            reader.wait(90)

    def test_a_signal_that_the_parent_ignores_stays_ignored(self):
        done = self.cli(*IN_3D, env=with_fault("term-in-metis"), preexec_fn=lambda: signal.signal(signal.SIGTERM, signal.SIG_IGN))
        self.assertEqual(done.stdout.splitlines()[0], self.cli(*IN_3D).stdout.splitlines()[0])
        self.assertIn("fault: term-in-metis", done.stderr)


class Environment(harness.TestCase):
    def test_it_changes_only_before_there_are_threads(self):
        done = self.cli("figure", "square:2", "--size", "160x120", "-o", "a.png", env=with_fault(""))
        self.assertEqual(re.findall("setenv: (.*)", done.stderr), ["EGL_LOG_LEVEL, alone"])

    def test_only_the_start_up_code_changes_it(self):
        changers = [path.name for path in (harness.SOURCE / "src").rglob("*.[ch]")
                    if re.search(r"\b(g_)?(setenv|unsetenv|putenv|clearenv)\(", path.read_text())]
        self.assertEqual(changers, ["startup.c"])


harness.main()
