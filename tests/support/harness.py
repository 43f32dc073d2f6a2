"""What the Python tests share: paths, running flatdg-cli, and a main() that speaks TAP."""
import json
import os
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(os.environ.get("FLATDG_SOURCE", Path(__file__).resolve().parents[2]))
BUILD = Path(os.environ.get("FLATDG_BUILD", SOURCE / "build"))
SHARED = SOURCE.parent / "shared"
CLI = BUILD / "src" / "flatdg-cli"
DECIMAL_COMMA = {"LC_ALL": "de_DE.UTF-8", "LOCPATH": str(BUILD / "tests")}

IS_SANITIZED = "-fsanitize" in (BUILD / "compile_commands.json").read_text()

needs_shared = unittest.skipUnless(SHARED.is_dir(), "there is no ../shared")


def with_fault(name):
    """The environment in which faults.c brings about this fault."""
    return {"LD_PRELOAD": str(BUILD / "tests/libfaults.so"), "FLATDG_FAULT": name,
            "ASAN_OPTIONS": "exitcode=99:detect_leaks=0:verify_asan_link_order=0"}


class TestCase(unittest.TestCase):
    """Each case has a scratch folder, self.folder, in which its commands run."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def cli(self, *arguments, status=0, env=None, **options):
        done = subprocess.run([CLI, *map(str, arguments)], capture_output=True, encoding="utf-8", cwd=self.folder,
                              env={**os.environ, **(env or {})}, timeout=240, **options)
        self.assertEqual(done.returncode, status, f"{arguments}: {done.stderr}")
        return done

    def report(self, *arguments, **options):
        return json.loads(self.cli(*arguments, "--json", **options).stdout)

    def refusal(self, *arguments, status=1, **options):
        """The message of a command that must fail with one line and print nothing else."""
        done = self.cli(*arguments, status=status, **options)
        self.assertEqual(done.stdout, "")
        self.assertEqual(len(done.stderr.splitlines()), 1, done.stderr)
        return done.stderr

    def assert_close(self, actual, expected, relative, note=None):
        """The tolerance is absolute where the expected value is 0."""
        self.assertAlmostEqual(actual, expected, delta=relative * (abs(expected) or 1), msg=note)


def _cases(suite):
    for member in suite:
        yield from _cases(member) if isinstance(member, unittest.TestSuite) else [member]


def _restore_ignored_signals():
    """What nohup or a shell's & has ignored, FlatDG would inherit and ignore too."""
    for number in signal.SIGTERM, signal.SIGINT, signal.SIGHUP:
        if signal.getsignal(number) == signal.SIG_IGN:
            signal.signal(number, signal.SIG_DFL)


def main():
    """Runs the calling file's cases, or those whose names contain one of the arguments."""
    cases = [case for case in _cases(unittest.defaultTestLoader.loadTestsFromModule(sys.modules["__main__"]))
             if not sys.argv[1:] or any(word in case.id() for word in sys.argv[1:])]
    if not cases:
        sys.exit("There is no case to run.")
    _restore_ignored_signals()
    print(f"1..{len(cases)}")
    all_well = True
    for number, case in enumerate(cases, 1):
        result = unittest.TestResult()
        case.run(result)
        for failed, trace in result.failures + result.errors:
            print(failed, trace, sep="\n", file=sys.stderr)
        verdict = "ok" if result.wasSuccessful() else "not ok"
        skip = f" # SKIP {result.skipped[0][1]}" if result.skipped else ""
        print(f"{verdict} {number} {case.id().removeprefix('__main__.')}{skip}", flush=True)
        all_well &= result.wasSuccessful()
    sys.exit(0 if all_well else 1)
