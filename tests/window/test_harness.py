"""Controls for the window's tests themselves: no input is lost, and a case that should fail does."""
import signal
import subprocess
import sys
import threading
import unittest

import desktop
import harness


class Input(desktop.WindowCase):
    def test_input_waits_for_a_window_that_is_held_up(self):
        window = self.start("square:2")
        window.click("source")
        window.process.send_signal(signal.SIGSTOP)
        threading.Timer(1, window.process.send_signal, [signal.SIGCONT]).start()
        self.screen.xdotool("key", "ctrl+a", "type", "--", "π x² − y")
        self.assertEqual(window.find("source")["text"], "π x² − y")

    def test_input_that_goes_elsewhere_is_noticed(self):
        window = self.start("square:2")
        desktop.Window(self.screen, self.folder, "file", program="tests/window/drag-source")
        self.screen.xdotool("search", "--sync", "--onlyvisible", "--name", "^drag-source$", "windowmove", "--sync", 0, 0)
        with self.assertRaisesRegex(AssertionError, "did not receive"):
            window.click((100, 120))


class Verdicts(harness.TestCase):
    def failures_of(self, first_launch):
        """Of a case whose second launch is sound."""
        class Control(desktop.WindowCase):
            def runTest(self):
                first_launch(self)
                desktop.Window(self.screen, self.folder, program="/bin/true").process.wait()
        result = unittest.TestResult()
        Control().run(result)
        self.assertEqual(result.errors, [])
        return "".join(trace for _, trace in result.failures)

    def failures_of_script(self, script):
        return self.failures_of(lambda case: desktop.Window(case.screen, case.folder, "-c", script, program="/bin/sh").process.wait())

    def test_a_fault_in_an_earlier_launch_fails_the_case(self):
        self.assertEqual(self.failures_of_script("echo all is well >&2"), "")
        self.assertIn("the status is 3", self.failures_of_script("exit 3"))
        self.assertIn("the status is -11", self.failures_of_script("kill -SEGV $$"))
        self.assertIn("the status is -9", self.failures_of_script("kill -KILL $$"))
        for report in "==1==ERROR: AddressSanitizer: heap-use-after-free", "a.c:1:1: runtime error: shift exponent":
            self.assertIn(report, self.failures_of_script(f"echo '{report}' >&2"))
            self.assertEqual((desktop.Window.log_folder / "stderr-1.txt").read_text(), report + "\n")

    def test_a_warning_of_gtk_fails_the_case(self):
        self.assertIn("Gtk-WARNING", self.failures_of(lambda case: case.start("square:2", font="Sans 11\ngtk-no-such-key=1").kill()))

    def test_a_case_runs_once_and_a_file_without_cases_fails(self):
        script = self.folder / "control.py"
        script.write_text("import desktop, harness\nclass Once(desktop.WindowCase):\n"
                          "    def test_first_time(self):\n        open('ran', 'x').close()\n        self.fail()\n"
                          "harness.main()\n")
        done = subprocess.run([sys.executable, script], cwd=self.folder, capture_output=True, encoding="utf-8")
        self.assertEqual((done.returncode, done.stdout), (1, "1..1\nnot ok 1 Once.test_first_time\n"))
        done = subprocess.run([sys.executable, script, "no_such_case"], capture_output=True, encoding="utf-8")
        self.assertEqual((done.returncode, done.stderr), (1, "There is no case to run.\n"))


harness.main()
