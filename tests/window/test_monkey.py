"""Random clicks, drags, keys and files, with no waiting for solves. FLATDG_MONKEY=SEED:STEPS runs a longer one."""
import os
import random
import re
import subprocess
from pathlib import Path

import desktop
import harness

SEED, STEPS = map(int, os.environ.get("FLATDG_MONKEY", "1:250").split(":"))
MOST_CELLS = 20000

KEYS = [*"dfetvmxlroichgbbaa1", "ctrl+z", "ctrl+z", "ctrl+shift+z", "Escape", "Return", "space", "Left", "Up", "Home", "Tab", "Delete", "alt+Up", "plus",
        "minus", "shift+d", "shift+f", "shift+i", "shift+r", "shift+s", "bracketright", "alt+1", "alt+1", "alt+1", "alt+2",
        "alt+3", "Page_Down", "Page_Up", "ctrl+c", "ctrl+e", "ctrl+n"]
TEXTS = ["", "0", "-1", "0.3", "2,5", "7", "1e300", "1e-300", "x", "x<0.5", "1/x", "sin(", "<b>&", "sqrt(x-y)", "π x²", "nan",
         "k", "2k", "all", "left", "1; y"]
# These end the run, write anywhere, or take minutes.
AVOIDED = re.compile(r"800,000|Round-off at|Save|Open|Export…|Export Table|CSV|Solution…|Matrix…|Flat Elements…|About|Presentation")
CLICKABLE = {"GtkButton", "GtkToggleButton", "GtkCheckButton", "GtkScale", "GtkModelButton", "GtkListItemWidget", "GtkEntry"}


def resident_megabytes(window):
    return int(re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{window.process.pid}/status").read_text())[1]) / 1024


class Monkey(desktop.WindowCase):
    def targets(self, state):
        """The controls of whatever is on top: a menu, a dialog or the window."""
        widgets = state["widgets"]
        owner, shunned = {}, set()
        for place, widget in enumerate(widgets):
            is_surface = widget["parent"] < 0 or "Popover" in widget["type"] and "Content" not in widget["type"]
            owner[place] = place if is_surface else owner[widget["parent"]]
            if widget["type"] == "GtkWindowControls" or widget["parent"] in shunned:
                shunned.add(place)
        for widget in widgets:
            above = widget["parent"] if AVOIDED.search(widget.get("text", "")) else -1
            while above >= 0 and widgets[above]["type"] not in CLICKABLE:
                above = widgets[above]["parent"]
            shunned.add(above)
        top = max(owner.values(), key=lambda place: ("Popover" in widgets[place]["type"], widgets[place]["type"] != "FdgWindow"))
        return [widget for place, widget in enumerate(widgets) if owner[place] == top and place not in shunned
                and widget["type"] in CLICKABLE | {"FdgCanvas"} and 0 <= widget["box"][1] < 750 and widget["box"][0] >= 0]

    def step(self, window, dice):
        state = window.state()
        xdotool = window.screen.xdotool
        if any(widget["type"] in ("GtkFileChooserWidget", "AdwAboutWindow") for widget in state["widgets"]):
            return xdotool("key", "Escape")
        # A drag may carry a window off the screen, where GTK 4.8 cannot place its menus.
        if any(x < 0 or y < 0 or x + width > 1024 or y + height > 768
               for x, y, width, height in (widget["box"] for widget in state["widgets"] if widget["parent"] < 0)):
            subprocess.run(["xdotool", "getactivewindow", "windowmove", "0", "0"], env=window.screen.env, capture_output=True)
            state = window.state()
        targets = self.targets(state)
        canvases = [widget for widget in targets if widget["type"] == "FdgCanvas"]
        if state["cells"] > MOST_CELLS:
            xdotool("key", "ctrl+z")

        def somewhere(widget):
            x, y, width, height = widget["box"]
            return "mousemove", int(x + width * dice.uniform(0.1, 0.9)), int(y + height * dice.uniform(0.1, 0.9))

        luck = dice.random()
        if luck < 0.8 and (discard := window.find("Discard", state)):
            return xdotool(*somewhere(discard), "click", 1)
        if luck < 0.5 and window.find("apply_entry", state):
            xdotool("type", "--delay", 1, "--", dice.choice(TEXTS[1:]))
            return xdotool("key", "Return")
        if luck < 0.25 or not targets:
            return xdotool("key", dice.choice(KEYS))
        if luck < 0.6 and canvases:
            canvas, button = dice.choice([canvases[0], *canvases]), dice.choice([1, 1, 1, 1, 2, 3, 4, 5])
            way = [word for _ in range(dice.choice([0, 0, 1, 4])) for word in somewhere(canvas)]
            xdotool(*somewhere(canvas), "mousedown", button, *way, *(["key", dice.choice(KEYS)] if dice.random() < 0.1 else []))
            return xdotool("mouseup", button)
        if luck < 0.68 and (opener := window.find(dice.choice(["examples", "examples", "open"]), state)):
            x, y, width, height = opener["box"]
            xdotool("mousemove", int(x + width - 8), int(y + height / 2), "click", 1)
            targets = self.targets(window.state()) or targets
        target = dice.choice(targets)
        xdotool(*somewhere(target), "mousedown", 1, *somewhere(target), "mouseup", 1)
        if target["type"] == "GtkEntry":
            xdotool("key", "ctrl+a", "BackSpace", "type", "--delay", 1, "--", dice.choice(TEXTS))
            xdotool("key", "Return")

    def test_nothing_breaks(self):
        self.cli("solve", "disc:4", "--dg", "x<0", "--neumann", "y>0.5", "--param", "k=2", "--region", "x>0: diffusion=k",
                 "--boundary", "y<-0.5: robin=k; ambient=1", "-o", "disc.flatdg")
        self.cli("flatten", "lshape:12", "-o", "flat.msh")
        self.cli("flatten", "cube:3", "--dg", "none", "-o", "cube.vtu")
        (self.folder / "gone.msh").write_bytes((self.folder / "flat.msh").read_bytes())
        window = self.start(env={"G_DEBUG": ""})
        # Opening them once puts them among the recent files, where the monkey finds them. One then goes bad.
        for name in "gone.msh", "disc.flatdg", "flat.msh", "cube.vtu":
            window.screen.xdotool("key", "ctrl+o")
            window.answer_file_dialog(self.folder / name)
        (self.folder / "gone.msh").write_text("$MeshFormat\n2.2 0 8\n")

        dice = random.Random(SEED)
        sizes, titles = [], set()
        for _ in range(STEPS):
            self.step(window, dice)
            if window.log.stat().st_size > 0:
                self.screen.grab().save(window.log.with_suffix(".png"))
                self.fail(window.log.read_text())
            titles.add(window.state(False)["title"])
            sizes.append(resident_megabytes(window))
        print(f"# {len(titles)} documents; least memory in each quarter, MB:",
              *(round(min(sizes[quarter * STEPS // 4:(quarter + 1) * STEPS // 4])) for quarter in range(4)))
        self.assertIsNone(window.process.poll())
        self.assertLess(min(sizes[3 * STEPS // 4:]), min(sizes[STEPS // 4:STEPS // 2]) + 200)


harness.main()
