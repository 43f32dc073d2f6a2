"""Times whole runs of flatdg-cli figure, solve included, and prints the table of docs/figures.md."""
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "support"))
import harness  # noqa: E402

WAVE = ["--exact", "cos(2πx) sin(2πy)", "--p", "3"]
# What, arguments, renderer, file, and the targets for seconds and megabytes.
CASES = [
    ("10,082 triangles, 3840 × 2160", ["square:71", "--size", "3840x2160"], "gl", "a.png", 2, None),
    ("The same without OpenGL", ["square:71", "--size", "3840x2160"], "cairo", "a.png", None, None),
    ("10,082 triangles, 16,384 × 16,384", ["square:71", "--size", "16384x16384"], "gl", "a.png", None, None),
    ("2,048 triangles, PDF", ["square:32"], "gl", "a.pdf", None, 1),
    ("2,048 triangles, SVG", ["square:32"], "gl", "a.svg", None, None),
    ("20,000 triangles, PDF", ["square:100"], "gl", "a.pdf", None, None),
    ("3,072 tetrahedra pulled apart, PDF", ["cube:8", "--thickness", "0.25"], "gl", "a.pdf", None, None),
]


def run_once(command, renderer):
    """Seconds on the clock and on the processors, and megabytes of memory."""
    start = time.perf_counter()
    child = subprocess.Popen(command, env={**os.environ, "FLATDG_RENDERER": renderer})
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode != 0:
        sys.exit(f"{command} failed")
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6


def main():
    missed = []
    print("| Figure | Time | Processor time | Memory | File |\n|---|---|---|---|---|")
    for what, arguments, renderer, name, most_seconds, most_megabytes in CASES:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, name)
            command = [harness.CLI, "figure", *arguments, *WAVE, "-o", path]
            seconds, busy, memory = min(run_once(command, renderer) for _ in range(3 if most_seconds else 1))
            megabytes = path.stat().st_size / 1e6
        print(f"| {what} | {seconds:.2f} s | {busy:.2f} s | {memory:.0f} MB | {megabytes:.2f} MB |", flush=True)
        if seconds > (most_seconds or seconds) or megabytes > (most_megabytes or megabytes):
            missed.append(what)
    sys.exit(f"Missed the target: {'; '.join(missed)}" if missed else 0)


main()
