"""Controls for the scripts that give the verdict: each way of not having tested is red."""
import json
import os
import shutil
import subprocess

import harness
from harness import SOURCE

NAMES = ["core/job", "state/edits", "state/files"]


def entry(name, **changes):
    return {"name": f"flatdg:{name.split('/')[0]} / {name}", "stdout": "1..2\nok 1 a\nok 2 b\n", "result": "OK",
            "returncode": 0, "starttime": 1e10} | changes


class ScriptCase(harness.TestCase):
    def write_build(self, entries, declared=NAMES, name="build"):
        for folder in "meson-logs", "meson-info":
            (self.folder / name / folder).mkdir(parents=True, exist_ok=True)
        (self.folder / name / "meson-info/intro-tests.json").write_text(json.dumps([{"name": name} for name in declared]))
        (self.folder / name / "meson-logs/testlog.json").write_text("".join(json.dumps(entry) + "\n" for entry in entries))

    def assert_verdict(self, command, last_line, words="", **options):
        done = subprocess.run(command, cwd=self.folder, capture_output=True, encoding="utf-8", **options)
        self.assertEqual((done.stdout.splitlines()[-1:], done.returncode), ([last_line], int(not last_line.endswith(" 0 failed"))),
                         done.stdout + done.stderr)
        self.assertIn(words, done.stdout)


class Counting(ScriptCase):
    def assert_count(self, last_line, words="", folder="build"):
        self.assert_verdict([SOURCE / "build-aux/count-tests", "--since", "1000", folder], last_line, words)

    def test_a_whole_run_is_green_and_skips_are_told_apart(self):
        self.write_build([*map(entry, NAMES[:2]), entry(NAMES[2], stdout="1..1\nok 1 a # SKIP why\n", result="SKIP")])
        self.assert_count("4 passed, 0 failed", "1 skipped")

    def test_a_program_that_fails_crashes_or_has_no_case(self):
        for changes, last_line in [({"stdout": "1..2\nnot ok 1\nnot ok 2\n", "result": "FAIL"}, "4 passed, 2 failed"),
                                   ({"result": "ERROR", "returncode": -11}, "6 passed, 1 failed"),
                                   ({"returncode": 66}, "6 passed, 1 failed"),
                                   ({"result": "TIMEOUT"}, "6 passed, 1 failed"),
                                   ({"stdout": "1..0\n", "result": "SKIP"}, "4 passed, 1 failed")]:
            self.write_build([entry(NAMES[0], **changes), *map(entry, NAMES[1:])])
            self.assert_count(last_line, NAMES[0])

    def test_a_later_pass_does_not_hide_a_failure(self):
        self.write_build([entry(NAMES[0], stdout="not ok 1\n", result="FAIL"), *map(entry, NAMES)])
        self.assert_count("6 passed, 1 failed")

    def test_a_missing_empty_cut_or_stale_log(self):
        self.assert_count("0 passed, 1 failed", "cannot be read")
        self.write_build([])
        self.assert_count("0 passed, 1 failed", "no case passed", "build=")
        self.write_build(map(entry, NAMES[:2]))
        self.assert_count("4 passed, 1 failed", "state/files did not run")
        (self.folder / "build/meson-logs/testlog.json").write_text(json.dumps(entry(NAMES[0]))[:50])
        self.assert_count("0 passed, 1 failed", "cannot be read")
        self.write_build(entry(name, starttime=999) for name in NAMES)
        self.assert_count("0 passed, 1 failed", "earlier run")

    def test_a_run_that_skipped_everything(self):
        self.write_build(entry(name, stdout="ok 1 # SKIP why\n", result="SKIP") for name in NAMES)
        self.assert_count("0 passed, 1 failed", "no case passed")

    def test_named_programs_and_suites_must_have_run(self):
        self.write_build(map(entry, NAMES), [*NAMES, "core/mesh"])
        self.assert_count("6 passed, 0 failed", folder="build=core/job,state")
        self.write_build(map(entry, NAMES[:2]))
        self.assert_count("4 passed, 1 failed", "state/files did not run", "build=core/job,state")
        self.write_build([entry("core/job")], ["core/job"])
        self.assert_count("2 passed, 1 failed", "state did not run", "build=core/job,state")


class WholeRun(ScriptCase):
    """.ci/run itself, in a tree whose tools only fail when the word in FAILING is among their name and arguments."""

    def assert_run(self, failing, last_line, words=""):
        for name in ".ci", "build-aux":
            shutil.copytree(SOURCE / name, self.folder / name, dirs_exist_ok=True)
        (self.folder / "bin").mkdir(exist_ok=True)
        for name in "bin/meson", "bin/ninja", "bin/apt-get", "bin/dpkg-query", "build-aux/lint":
            (self.folder / name).write_text('#!/bin/sh\necho installed\ncase "${0##*/} $*" in *"$FAILING"*) exit 1; esac\n')
            (self.folder / name).chmod(0o755)
        self.assert_verdict([self.folder / ".ci/run"], last_line, words,
                            env={**os.environ, "PATH": f"{self.folder}/bin:{os.environ['PATH']}", "FAILING": failing})

    def test_each_step_counts_even_beside_green_logs(self):
        for name in "build", "build-sanitize", "build-threads":
            self.write_build(map(entry, NAMES), name=name)
        self.assert_run("no such word", "18 passed, 0 failed")
        for failing, step in [("/build --print", "“tests”"), ("ninja -C build-sanitize", "ASan"), ("lint ", "“lint”"),
                              ("test -C build-sanitize", "ASan"), ("test -C build-threads", "ThreadSanitizer")]:
            self.assert_run(failing, "18 passed, 1 failed", step)
        self.write_build([entry("core/job")], ["core/job"], "build-threads")
        self.assert_run("no such word", "14 passed, 1 failed", "state did not run")


harness.main()
