"""Runs the real window on a private X server, and works it with real pointer and key events."""
import json
import os
import select
import subprocess
import time
from pathlib import Path

import numpy
from PIL import ImageGrab

import harness

PATIENCE = int(os.environ.get("FLATDG_PATIENCE", 90))  # seconds


class Screen:
    """Xvfb with a small window manager."""

    def __init__(self, size=(1024, 768)):
        read_end, write_end = os.pipe()
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self.size = size
        self.server = subprocess.Popen(["Xvfb", "-displayfd", str(write_end), "-screen", "0", f"{size[0]}x{size[1]}x24",
                                        "-nolisten", "tcp", "-noreset"], pass_fds=[write_end], **quiet)
        os.close(write_end)
        with os.fdopen(read_end) as pipe:
            self.name = ":" + pipe.readline().strip()
        self.env = {**os.environ, "DISPLAY": self.name}
        self.manager = subprocess.Popen(["openbox"], env={**self.env, "XDG_CACHE_HOME": "/dev/null"}, **quiet)
        deadline = time.monotonic() + PATIENCE
        while subprocess.run(["xdotool", "get_desktop"], env=self.env, **quiet).returncode and time.monotonic() < deadline:
            time.sleep(0.02)

    def xdotool(self, *arguments):
        subprocess.run(["xdotool", *map(str, arguments)], env=self.env, check=True, timeout=PATIENCE)

    def grab(self):
        return ImageGrab.grab(xdisplay=self.name).convert("RGB")

    def close(self):
        for process in self.manager, self.server:
            process.terminate()
            process.wait()


class Window:
    """One run of the program, with its own home in `folder`."""

    def __init__(self, screen, folder, *arguments, env=None, font="Cantarell 11", program="tests/window/flatdg-probe"):
        self.screen, self.folder = screen, Path(folder)
        home = self.folder / "home"
        (home / ".config/gtk-4.0").mkdir(parents=True, exist_ok=True)
        (home / ".config/gtk-4.0/settings.ini").write_text(
            f"[Settings]\ngtk-font-name={font}\ngtk-enable-animations=0\ngtk-cursor-blink=0\ngtk-xft-rgba=none\n")
        (home / ".local/state/flatdg").mkdir(parents=True, exist_ok=True)
        remembered = home / ".local/state/flatdg/window.ini"
        if not remembered.exists():
            remembered.write_text("[Window]\nmaximised=true\n")
        self.log = self.folder / "stderr.txt"
        # GTK and Mesa keep much until the end by design, so leaks are looked for as growth instead.
        environment = {key: value for key, value in screen.env.items() if not key.startswith(("XDG_", "WAYLAND_"))} | {
            "HOME": str(home), "XDG_CACHE_HOME": str(harness.BUILD / "tests/cache"), "GDK_BACKEND": "x11",
            "GTK_A11Y": "test", "GSETTINGS_BACKEND": "memory", "GIO_USE_VFS": "local", "ADW_DISABLE_PORTAL": "1",
            "DBUS_SESSION_BUS_ADDRESS": "disabled:", "G_DEBUG": "fatal-criticals",
            "ASAN_OPTIONS": "detect_leaks=0:exitcode=99:quarantine_size_mb=16", **(env or {})}
        self.scale = int(environment.get("GDK_SCALE", 1))
        screen.xdotool("mousemove", 0, 0)
        self.start_time = time.monotonic()
        with self.log.open("w") as log:
            self.process = subprocess.Popen([harness.BUILD / program, *map(str, arguments)], env=environment, cwd=folder,
                                            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log)

    def state(self, widgets=True):
        try:
            self.process.stdin.write(b"w\n" if widgets else b"s\n")
            self.process.stdin.flush()
            assert select.select([self.process.stdout], [], [], PATIENCE)[0], "the window hangs"
            return json.loads(self.process.stdout.readline())
        except (BrokenPipeError, json.JSONDecodeError):
            raise AssertionError(f"the program ended with {self.process.wait()}: {self.log.read_text()}") from None

    def wait(self, condition, what="a change"):
        deadline = time.monotonic() + PATIENCE
        while not condition(state := self.state()):
            if time.monotonic() > deadline:
                self.screen.grab().save(harness.BUILD / "tests/last-failure.png")
                raise AssertionError(f"waited in vain for {what}")
            time.sleep(0.03)
        return state

    def settle(self):
        """Waits until nothing is being solved or drawn, twice in a row, and returns the state."""
        def is_calm(state):
            return (state.get("title") and not state["busy"] and not state.get("preview")
                    and all(widget.get("finished", True) for widget in state["widgets"]))
        while True:
            frames = self.wait(is_calm, "calm")["frames"]
            time.sleep(0.06)
            if is_calm(state := self.state()) and state["frames"] == frames:
                return state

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
            time.sleep(0.02)
            self.state(False)

    def click(self, target, button=1):
        self.approach(self.place(target) if isinstance(target, str) else target)
        self.screen.xdotool("click", button)
        return self.settle()

    def press(self, place):
        self.approach(place)
        self.screen.xdotool("mousedown", 1)

    def release(self):
        self.screen.xdotool("mouseup", 1)
        return self.settle()

    def drag(self, *places):
        self.press(places[0])
        for place in places[1:]:
            self.move(place)
        return self.release()

    def key(self, *keys):
        self.screen.xdotool("key", *keys)
        return self.settle()

    def type(self, name, text):
        """Replaces the text of a field, and presses Enter."""
        self.click(name)
        self.screen.xdotool("key", "ctrl+a", "BackSpace", "type", "--", text)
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
        self.wait(lambda state: has_dialog(state) and any(widget["focused"] for widget in state["widgets"]), "the file dialog")
        time.sleep(0.3)
        self.screen.xdotool("key", "ctrl+l", "ctrl+a", "type", "--", path)
        time.sleep(0.3)
        self.screen.xdotool("key", "Return")
        self.wait(lambda state: not has_dialog(state), "the file dialog to close")
        return self.settle()

    def pixels(self, name):
        """A widget as it is on the screen, as an array [row, column, RGB]."""
        self.move((0, 0))
        self.settle()
        x, y, width, height = (round(self.scale * value) for value in self.widget(name)["box"])
        return numpy.asarray(self.screen.grab().crop((x, y, x + width, y + height)), dtype=int)

    def kill(self):
        self.process.kill()
        self.process.communicate()


def share_of_colour(pixels, colour, tolerance=12):
    rgb = [colour >> 16, colour >> 8 & 255, colour & 255]
    return float((abs(pixels - rgb).max(axis=2) <= tolerance).mean())


def share_changed(before, after):
    return float((abs(before - after).max(axis=2) > 24).mean())


class WindowCase(harness.TestCase):
    """Each case has its own screen. A complaint of GTK's or ours on standard error fails the case."""
    screen_size = (1024, 768)
    attempts = 2  # a synthetic key or click is lost now and then; the first failure stays in the log

    def setUp(self):
        super().setUp()
        self.screen = Screen(self.screen_size)
        self.addCleanup(self.screen.close)

    def start(self, *arguments, **options):
        window = Window(self.screen, self.folder, *arguments, **options)
        self.addCleanup(self.assert_no_complaint, window)
        self.addCleanup(window.kill)
        window.settle()
        return window

    def assert_no_complaint(self, window):
        complaints = [line for line in window.log.read_text().splitlines()
                      if any(word in line for word in ("WARNING", "CRITICAL", "ERROR", "runtime error"))]
        self.assertFalse(complaints[:1])
