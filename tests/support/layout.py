"""What is wrong with the layout of a window, from the probe's state and a screenshot."""
import numpy

SLACK = 1  # pixels, for rounding
LEAST_SHARE = 0.25  # of the screen, for the main picture
LEAST_INK = 0.5  # the drawing's share of its pane, across or down


def ancestors(widget, widgets):
    while widget["parent"] >= 0:
        widget = widgets[widget["parent"]]
        yield widget


def lies_in(box, frame, axis):
    return box[axis] >= frame[axis] - SLACK and box[axis] + box[axis + 2] <= frame[axis] + frame[axis + 2] + SLACK


def clipped_text(state, screen_size, may_scroll):
    """Tables are made of labels, so this finds them too. Only a panel of the normal window may scroll, up and down."""
    widgets = state["widgets"]
    for widget in widgets:
        if "clipped" not in widget or not widget["text"]:
            continue
        above = list(ancestors(widget, widgets))
        frames = [(0, 0, *screen_size)] + [other["box"] for other in above if other["clips"]]
        scrolls = may_scroll and any(other["type"] == "GtkViewport" for other in above)
        if not all(lies_in(widget["box"], other["box"], 1) for other in above[:2] if other["type"] == "GtkBox"):
            yield f"“{widget['text']}” runs out of its box"
        elif widget["clipped"] or not all(lies_in(widget["box"], frame, axis) for frame in frames for axis in [0, 1][:2 - scrolls]):
            yield f"“{widget['text']}” is clipped"


def pictures(state):
    """From the largest to the smallest."""
    found = [widget for widget in state["widgets"] if widget["id"].endswith("_canvas")]
    return sorted(found, key=lambda widget: -widget["box"][2] * widget["box"][3])


def ink_of(picture, screenshot):
    """Which pixels differ from the picture's ground."""
    x, y, width, height = map(round, picture["box"])
    return numpy.asarray(screenshot.crop((x, y, x + width, y + height)).convert("L")) < 215


def faults_of_pictures(state, screenshot, main):
    shown = pictures(state)
    if shown[0]["id"] != main:
        yield f"{shown[0]['id']} is larger than {main}"
    share = shown[0]["box"][2] * shown[0]["box"][3] / (screenshot.width * screenshot.height)
    if share < LEAST_SHARE:
        yield f"{shown[0]['id']} has {share:.3f} of the screen"
    for picture in shown:
        ink = ink_of(picture, screenshot)
        if max(ink.any(axis=0).mean(), ink.any(axis=1).mean()) < LEAST_INK:
            yield f"{picture['id']} is nearly empty"
        if ink[[0, -1]].any() or ink[:, [0, -1]].any():
            yield f"{picture['id']} is cut at its border"
