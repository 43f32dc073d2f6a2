"""Runs the real window on a private X server, and works it with real pointer and key events.

Nothing here depends on the speed of the machine: input returns when the window has dealt with it, and all else waits
for a condition.
"""
import json
import os
import re
import select
import shutil
import signal
import subprocess
import time
from pathlib import Path

import numpy
from PIL import ImageGrab

import harness
from keyboard import Keyboard

PATIENCE = int(os.environ.get("FLATDG_PATIENCE", 90))  # seconds
PROBE = "tests/window/flatdg-probe"
LOGS = harness.BUILD / "tests/window-logs"
COMPLAINT = re.compile("WARNING|CRITICAL|ERROR|Sanitizer|runtime error")
MOST_CELLS_PREPARED_AT_ONCE = 2000


def wait_until(look, what):
    """Returns the first true value of look()."""
    deadline = time.monotonic() + PATIENCE
    while not (found := look()):
        assert time.monotonic() < deadline, f"waited in vain for {what}"
        time.sleep(0.02)
    return found


class Screen:
    """Xvfb with a small window manager."""

    def __init__(self, size=(1024, 768)):
        read_end, write_end = os.pipe()
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self.size, self.windows = size, []
        self.server = subprocess.Popen(["Xvfb", "-displayfd", str(write_end), "-screen", "0", f"{size[0]}x{size[1]}x24",
                                        "-nolisten", "tcp", "-noreset"], pass_fds=[write_end], **quiet)
        os.close(write_end)
        with os.fdopen(read_end) as pipe:
            self.name = ":" + pipe.readline().strip()
        self.env = {**os.environ, "DISPLAY": self.name}
        self.keyboard = Keyboard(self.name)
        # Openbox runs its start-up command when it is ready to manage windows.
        self.manager = subprocess.Popen(["openbox", "--config-file", Path(__file__).with_name("openbox.xml"), "--startup", "echo ready"],
                                        env={**self.env, "XDG_CACHE_HOME": "/dev/null"}, **quiet | {"stdout": subprocess.PIPE})
        assert b"ready\n" in self.manager.stdout, "Openbox did not start"

    def acknowledgements(self):
        return [answer for window in self.windows if (answer := window.acknowledge())]

    def secure_keyboard(self):
        """Whether keys would arrive. When two dialogs close together Openbox may leave the focus nowhere, so it is told."""
        answers = self.acknowledgements()
        if not answers or any(answer["has_keyboard"] for answer in answers):
            return True
        subprocess.run(["xdotool", "windowfocus", str(answers[-1]["top_window"])], env=self.env, capture_output=True)
        return False

    def xdotool(self, *arguments):
        """Returns when every window has dealt with the input. Keys are not sent before one of them has the keyboard."""
        words = list(map(str, arguments))
        if "type" in words:
            self.keyboard.add_keys_for("".join(words))
        if {"key", "keydown", "type"} & set(words):
            wait_until(self.secure_keyboard, "the keyboard focus")
        subprocess.run(["xdotool", *words], env=self.env, check=True, timeout=PATIENCE)
        self.acknowledgements()

    def grab(self):
        return ImageGrab.grab(xdisplay=self.name).convert("RGB")

    def close(self):
        for window in self.windows:
            window.kill()
        self.keyboard.close()
        for process in self.manager, self.server:
            process.terminate()
            process.wait()
        self.manager.stdout.close()


class Window:
    """One run of the program, with its own home in `folder`."""
    launches = []  # all that no case has checked yet
    log_folder = None  # a case keeps its logs; otherwise they go into `folder`

    def __init__(self, screen, folder, *arguments, env=None, font="Cantarell 11", program=PROBE):
        self.screen, self.folder = screen, Path(folder)
        home = self.folder / "home"
        (home / ".config/gtk-4.0").mkdir(parents=True, exist_ok=True)
        (home / ".config/gtk-4.0/settings.ini").write_text(
            f"[Settings]\ngtk-font-name={font}\ngtk-enable-animations=0\ngtk-cursor-blink=0\ngtk-xft-rgba=none\n"
            f"gtk-long-press-time={1000 * PATIENCE}\n")
        (home / ".local/state/flatdg").mkdir(parents=True, exist_ok=True)
        remembered = home / ".local/state/flatdg/window.ini"
        if not remembered.exists():
            remembered.write_text("[Window]\nmaximised=true\n")
        self.log = (self.log_folder or self.folder) / f"stderr-{len(self.launches) + 1}.txt"
        self.is_probe, self.presses, self.expected_status = program == PROBE, 0, 0
        # GTK and Mesa keep much until the end by design, so leaks are looked for as growth instead.
        environment = {key: value for key, value in screen.env.items() if not key.startswith(("XDG_", "WAYLAND_"))} | {
            "HOME": str(home), "XDG_CACHE_HOME": str(harness.BUILD / "tests/cache"), "GDK_BACKEND": "x11",
            "GTK_A11Y": "test", "GSETTINGS_BACKEND": "memory", "GIO_USE_VFS": "local", "ADW_DISABLE_PORTAL": "1",
            "DBUS_SESSION_BUS_ADDRESS": "disabled:", "G_DEBUG": "fatal-criticals",
            "ASAN_OPTIONS": "detect_leaks=0:exitcode=99:quarantine_size_mb=16:malloc_context_size=4", **(env or {})}
        self.scale = int(environment.get("GDK_SCALE", 1))
        screen.xdotool("mousemove", 0, 0)
        self.start_time = time.monotonic()
        with self.log.open("w") as log:
            self.process = subprocess.Popen([harness.BUILD / program, *map(str, arguments)], env=environment, cwd=folder,
                                            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log)
        self.launches.append(self)
        screen.windows.append(self)

    def ask(self, request):
        """The probe's answer, or None if the program has ended."""
        if self.process.poll() is not None:
            return None
        try:
            os.write(self.process.stdin.fileno(), request)
        except BrokenPipeError:
            return None
        assert select.select([self.process.stdout], [], [], PATIENCE)[0], "the window hangs"
        line = self.process.stdout.readline()
        return json.loads(line) if line.endswith(b"\n") else None

    def acknowledge(self):
        """Waits until the window has handled all input so far, and has painted what follows from it at once."""
        if answer := self.is_probe and self.ask(b"a\n"):
            self.presses = answer["presses"]
        return answer

    def state(self, widgets=True):
        state = self.ask(b"w\n" if widgets else b"s\n")
        assert state, f"the program ended with {self.process.wait(PATIENCE)}: {self.log.read_text()}"
        return state

    def wait(self, condition, what="a change", widgets=True):
        """Describing the widgets costs far more than the rest of the state."""
        try:
            return wait_until(lambda: condition(state := self.state(widgets)) and state, what)
        except AssertionError:
            self.screen.grab().save(self.log.with_suffix(".png"))
            raise

    def settle(self):
        """Waits until all work is done and on the screen, and returns the state. Only a study, and the preparation of a
        large mesh for the slider, may still run."""
        def is_calm(state):
            if not state.get("title") or state["busy"] or state.get("preview"):
                return False
            may_have_jobs = state["studying"] or state["preparing"] and state["cells"] > MOST_CELLS_PREPARED_AT_ONCE
            return (may_have_jobs or not state["has_jobs"]) and not state["drawing"]

        def stays_calm():
            frames = self.wait(is_calm, "calm", widgets=False)["frames"]
            self.acknowledge()
            return is_calm(state := self.state()) and state["frames"] == frames and state
        return wait_until(stays_calm, "lasting calm")

    def find(self, name, state=None):
        """The last widget on screen with this id or text, or None."""
        return next((widget for widget in reversed((state or self.state())["widgets"])
                     if name in (widget["id"], widget.get("text")) and widget["box"][2] > 0), None)

    def widget(self, name):
        return self.find(name, self.wait(lambda state: self.find(name, state), name))

    def text(self, name):
        return self.widget(name)["text"]

    def place(self, name, across=0.5, down=0.5):
        x, y, width, height = self.widget(name)["box"]
        return x + across * width, y + down * height

    def mesh_place(self, x, y=0):
        """Where a point of a 1D or 2D mesh is on the screen."""
        canvas = self.widget("mesh_canvas")
        left, top, scale = canvas["plan"]
        return canvas["box"][0] + left + scale * x, canvas["box"][1] + top - scale * y

    def slider_place(self, p):
        x, y, width, height = self.widget("slider")["box"]
        padding = 12
        return x + padding + (width - 2 * padding) * (p - self.state(False)["dim"] + 1) / 6, y + height / 2

    def move(self, place):
        self.screen.xdotool("mousemove", round(self.scale * place[0]), round(self.scale * place[1]))

    def approach(self, place):
        """In two steps, as a hand would: after one jump GTK may still hold the pointer to be where it was."""
        for offset in 1, 0:
            self.move((place[0] + offset, place[1]))

    def send(self, *arguments):
        """Input that presses something, and must reach this window."""
        before = self.presses
        self.screen.xdotool(*arguments)
        assert self.presses > before or not self.acknowledge(), f"the window did not receive {arguments}"

    def click(self, target, button=1):
        self.approach(self.place(target) if isinstance(target, str) else target)
        self.send("click", "--delay", 0, button)
        return self.settle()

    def press(self, place):
        self.approach(place)
        self.send("mousedown", 1)

    def release(self):
        self.screen.xdotool("mouseup", 1)
        return self.settle()

    def drag(self, *places):
        self.press(places[0])
        for place in places[1:]:
            self.move(place)
        return self.release()

    def key(self, *keys):
        for key in keys:
            self.send("key", key)
        return self.settle()

    def type(self, name, text):
        """Replaces the text of a field, and presses Enter."""
        self.click(name)
        self.send("key", "ctrl+a", "BackSpace", "type", "--", text)
        return self.key("Return")

    def choose(self, menu, *entries):
        state = self.click(menu)
        for entry in entries:
            state = self.click(entry)
        return state

    def scroll_to(self, name):
        """Brings a control of the side panel into view."""
        while self.widget(name)["box"][1] + 40 > self.screen.size[1] / self.scale:
            self.click(self.place("panel_scroller", 0.02), button=5)

    def answer_file_dialog(self, path):
        def has_dialog(state):
            return any(widget["type"] == "GtkFileChooserWidget" for widget in state["widgets"])

        def holds_path(state):
            return any(widget["focused"] and widget.get("text") == str(path) for widget in state["widgets"])

        def can_accept(state):
            return any("default" in widget["classes"].split() and widget["sensitive"] for widget in state["widgets"])
        # The buttons of the path bar appear when the dialog has found its first folder.
        self.wait(lambda state: has_dialog(state) and any(
            widget["type"] == "GtkToggleButton" and state["widgets"][widget["parent"]]["type"] == "GtkPathBar"
            for widget in state["widgets"]), "the file dialog")
        self.send("key", "ctrl+l")
        self.send("key", "ctrl+a", "type", "--", path)
        self.wait(lambda state: holds_path(state) and can_accept(state), "the file dialog to take the name")
        self.send("key", "Return")
        self.wait(lambda state: not has_dialog(state), "the file dialog to close")
        return self.settle()

    def pixels(self, name):
        """A widget as it is on the screen, as an array [row, column, RGB]."""
        self.move((0, 0))
        self.settle()
        x, y, width, height = (round(self.scale * value) for value in self.widget(name)["box"])
        return numpy.asarray(self.screen.grab().crop((x, y, x + width, y + height)), dtype=int)

    def end(self, signal_number):
        """Sends a signal, and waits for the program to die of it."""
        self.expected_status = -signal_number
        self.process.send_signal(signal_number)
        self.process.wait(PATIENCE)

    def kill(self):
        if self.process.poll() is None:
            self.end(signal.SIGKILL)
        self.process.stdin.close()
        self.process.stdout.close()

    def faults(self):
        """Of a program that has ended."""
        text = self.log.read_text(errors="replace")
        if self.process.returncode != self.expected_status:
            return [f"{self.log}: the status is {self.process.returncode}, not {self.expected_status}\n{text}"]
        return [f"{self.log}:\n{text}"] if COMPLAINT.search(text) else []


def share_of_colour(pixels, colour, tolerance=12):
    rgb = [colour >> 16, colour >> 8 & 255, colour & 255]
    return float((abs(pixels - rgb).max(axis=2) <= tolerance).mean())


def share_changed(before, after):
    return float((abs(before - after).max(axis=2) > 24).mean())


class WindowCase(harness.TestCase):
    """Each case has its own screen. It fails if any program that it launched crashed, ended with a status other than
    its `expected_status`, or drew a complaint from GLib or a sanitizer. Their standard errors are kept in LOGS."""
    screen_size = (1024, 768)

    def setUp(self):
        super().setUp()
        Window.log_folder = LOGS / self.id().removeprefix("__main__.")
        shutil.rmtree(Window.log_folder, ignore_errors=True)
        Window.log_folder.mkdir(parents=True)
        self.addCleanup(self.check_launches)
        self.screen = Screen(self.screen_size)
        self.addCleanup(self.screen.close)

    def start(self, *arguments, **options):
        window = Window(self.screen, self.folder, *arguments, **options)
        window.settle()
        return window

    def check_launches(self):
        launches = Window.launches[:]
        Window.launches.clear()
        for window in launches:
            window.kill()
        if faults := [fault for window in launches for fault in window.faults()]:
            self.fail("\n".join(faults))
