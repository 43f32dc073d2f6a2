"""How the real window keeps up, under Xvfb with software OpenGL. Prints the window's table in docs/performance.md."""
import statistics
import subprocess
import tempfile
import time

import desktop
from harness import CLI

SECONDS_OF_DRAGGING = 4


def start(screen, folder, *arguments):
    window = desktop.Window(screen, folder, *arguments)
    window.settle()
    return window


def first_picture(screen, folder):
    times = []
    for _ in range(5):
        window = start(screen, folder)
        times.append(window.state(False)["first_frame_time"] - window.start_time)
        window.kill()
    return statistics.median(times)


def drag_slider(window):
    """Frames a second, and the longest stall from the first picture to the full solve after the drag."""
    stalls = []
    window.wait(lambda state: stalls.append(state["longest_stall"]) or not state["preparing"])
    low, high = window.slider_place(2.5), window.slider_place(4)
    window.press(high)
    steps = 60 * SECONDS_OF_DRAGGING
    way = [high[0] + (low[0] - high[0]) * (1 - abs(2 * step / steps - 1)) for step in range(1, steps)]
    before, start_time = window.state(False), time.monotonic()
    window.screen.xdotool(*(word for x in way for word in ("mousemove", round(x), round(high[1]), "sleep", 0.015)))
    after, seconds = window.state(False), time.monotonic() - start_time
    window.screen.xdotool("mouseup", 1)
    window.wait(lambda state: stalls.append(state["longest_stall"]) or not state["busy"] and not state.get("preview", True))
    return (after["frames"] - before["frames"]) / seconds, max(*stalls, after["longest_stall"])


def brush_delay(window):
    """From sending the press to the new picture, which includes starting xdotool."""
    window.key("f")
    delays = []
    for step in range(15):
        window.move(window.mesh_place(0.1 + 0.055 * step, 0.2 + 0.2 * (step % 4)))
        window.wait(lambda state: not state["preparing"])
        start_time = time.monotonic()
        window.screen.xdotool("mousedown", 1)
        time.sleep(0.5)
        delays.append(window.state(False)["next_frame_time"] - start_time)
        window.release()
    assert min(delays) > 0
    return statistics.median(delays)


def main():
    desktop.PATIENCE = 600
    screen = desktop.Screen()
    print("| Work | Measured |\n|---|---|")
    try:
        with tempfile.TemporaryDirectory() as folder:
            print(f"| Start to first solved picture | {first_picture(screen, folder):.2f} s |", flush=True)
        for divisions in 41, 130, 368:
            with tempfile.TemporaryDirectory() as folder:
                window = start(screen, folder, f"square:{divisions}")
                unknowns = f"{6 * divisions ** 2:,} unknowns"
                rate, stall = drag_slider(window)
                print(f"| Dragging the slider, {unknowns} | {rate:.0f} frames a second |")
                print(f"| Longest stall of the main loop meanwhile | {1000 * stall:.0f} ms |", flush=True)
                if divisions == 41:
                    print(f"| Brush event to new picture, {unknowns} | {1000 * brush_delay(window):.0f} ms |", flush=True)
                window.kill()
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run([CLI, "solve", "square:41", "--diffusion", "1e-4", "--velocity", "1; 0.5", "--p", "2", "-o",
                            "flow.flatdg"], cwd=folder, check=True, stdout=subprocess.DEVNULL)
            window = start(screen, folder, "flow.flatdg")
            print(f"| Brush event to new picture with convection, 10,086 unknowns | {1000 * brush_delay(window):.0f} ms |", flush=True)
            window.kill()
    finally:
        screen.close()


main()
