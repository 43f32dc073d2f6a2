"""Times the solvers, beside FreeFEM where it is installed, and prints the table of docs/performance.md."""
import json
import os
import re
import shutil
import subprocess
import sys
import time
from collections import namedtuple
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "support"))
import harness  # noqa: E402

PROBLEM = ["--source", "1+x", "--dirichlet", "x*y"]
CONVECTION = ["--diffusion", "1e-4", "--velocity", "1; 0.5", "--p", "2"]
FREEFEM = shutil.which("FreeFem++-nw")
Run = namedtuple("Run", "seconds megabytes output")


def run_once(command, text):
    start = time.perf_counter()
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as process:
        process.stdin.write(text)
        process.stdin.close()
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        sys.exit(f"{command} ended with status {process.returncode}")
    return Run(time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6, output)


def run(command, text=""):
    """The whole process: the best of five, or of as many as start within three seconds."""
    runs = []
    while len(runs) < 5 and sum(done.seconds for done in runs) < 3:
        runs.append(run_once(list(map(str, command)), text))
    return min(runs)


def cli(*arguments):
    done = run([harness.CLI, *arguments, "--json"])
    return done._replace(output=json.loads(done.output))


def live(*arguments):
    output = run_once([harness.BUILD / "tests" / "numerics" / "bench_live_solve", *arguments], "").output
    return {name: float(value) for name, value in map(str.split, output.splitlines())}


def duration(seconds):
    return f"{seconds:.1f} s" if seconds >= 1 else f"{1000 * seconds:.{0 if seconds >= 0.01 else 1}f} ms"


def cost(done):
    return f"{duration(done.seconds)}, {done.megabytes:.0f} MB"


def row(work, measured, target="", is_met=True):
    print(f"| {work} | {measured} | {target}{'' if is_met else ' (missed)'} |", flush=True)


def against_freefem(divisions, speed, memory=None):
    ours = cli("solve", f"square:{divisions}", *PROBLEM)
    work = f"`solve square:{divisions}`, {ours.output['unknowns']:,} unknowns"
    if not FREEFEM:
        row(work, cost(ours))
        return ours
    theirs = run([FREEFEM, "-v", 0, Path(__file__).with_name("solve.edp")], f"{divisions}\n")
    misfit = abs(float(re.search(r"integral (\S+)", theirs.output)[1]) / ours.output["integral"] - 1)
    faster, smaller = theirs.seconds / ours.seconds, theirs.megabytes / ours.megabytes
    row(work, f"{cost(ours)}; FreeFEM {cost(theirs)}. **{faster:.1f}×** the speed, 1/{smaller:.1f} of the memory; "
        f"the integrals differ by {misfit:.0e}", f"{speed}×" + (f", 1/{memory}, 1e-6" if memory else ""),
        faster >= speed and smaller >= (memory or 0) and misfit <= 1e-6)
    return ours


def convection():
    ours = cli("solve", "square:130", *CONVECTION)
    work = "`solve square:130` with convection"
    if not FREEFEM:
        row(work, cost(ours))
        return
    theirs = run([FREEFEM, "-v", 0, Path(__file__).with_name("upwind.edp")], "130\n")
    misfits = [abs(float(re.search(r"integral (\S+)", theirs.output)[1]) / done.output["integral"] - 1)
               for done in (ours, cli("solve", "square:130", *CONVECTION, "--scheme", "bz"))]
    faster = theirs.seconds / ours.seconds
    row(work, f"{cost(ours)}; FreeFEM's upwind DG {cost(theirs)}. **{faster:.1f}×** the speed; the integrals differ by "
        f"{misfits[0]:.0e}, and with `--scheme bz` by {misfits[1]:.0e}", "3×", faster >= 3)


def scaling(large):
    small = cli("solve", "square:116", *PROBLEM)
    slower, larger = large.seconds / small.seconds, large.megabytes / small.megabytes
    row("Ten times the unknowns, `square:116` to `square:368`", f"{slower:.1f}× the time, {larger:.1f}× the memory",
        "15×, 12×", slower <= 15 and larger <= 12)


def penalty_error(large):
    shares = [seconds["penalty_error"] / seconds["total"] for seconds in (
        large.output["seconds"], cli("solve", "square:368", *PROBLEM, "--solver", "direct").output["seconds"],
        cli("solve", "cube:32").output["seconds"])]
    row("`penalty_error`, as a share of the solve: `square:368`, the same direct, `cube:32`",
        ", ".join(f"{share:.1%}" for share in shares), "10%", max(shares) <= 0.1)


def cubes():
    fast, direct = cli("solve", "cube:16"), cli("solve", "cube:16", "--solver", "direct")
    faster = direct.seconds / fast.seconds
    row("`solve cube:16`, 98,304 unknowns", f"{cost(fast)}; direct {cost(direct)}. **{faster:.0f}×** the speed", "3×",
        faster >= 3)
    row("`solve cube:32`, 786,432 unknowns", cost(cli("solve", "cube:32")), "solves")


def sweep():
    swept = cli("sweep", "square:130", "--p", "2:5:101")
    samples = swept.output["rows"][::20]
    solves = [cli("solve", "square:130", "--solver", "direct", "--p", sample["p"]) for sample in samples]
    misfit = max(abs(sample[key] / done.output[key] - 1) for sample, done in zip(samples, solves)
                 for key in ("integral", "u_max", "max_jump", "jump_l2"))
    worth = swept.seconds / min(done.seconds for done in solves)
    row("`sweep square:130 --p 2:5:101`", f"{duration(swept.seconds)}, the time of **{worth:.1f}** direct solves; "
        f"within {misfit:.0e} of them at {len(samples)} exponents", "5, 1e-6", worth <= 5 and misfit <= 1e-6)


def events(work, times, limit, more=""):
    row(work, f"median **{duration(times['median'])}**, worst {duration(times['worst'])}{more}", duration(limit),
        times["worst"] <= limit)


def interaction():
    for mesh, unknowns in ("square:130", "101,400"), ("square:368", "812,544"):
        times = live("slider", mesh, "4")
        events(f"New values for a slider position, {unknowns} unknowns", times, 0.016,
               f"; prepared in {duration(times['prepare'])} with {times['vectors']:.0f} vectors; "
               f"the real solve on release at p = 4 takes {duration(times['release'])}")
    for p in "4", "2", "1":
        events(f"Brush event to new solution, 10,086 unknowns, p = {p}", live("brush", "square:41", p), 0.05)
    events("The same with convection", live("convection", "square:41", "2"), 0.06)


def main():
    if not FREEFEM:
        print("FreeFem++-nw is not installed (Debian: freefem++), so the comparison with it is skipped.\n")
    print("| Work | Measured | Target |\n|---|---|---|")
    against_freefem(41, 4)
    against_freefem(130, 4)
    large = against_freefem(368, 6, memory=3)
    convection()
    scaling(large)
    penalty_error(large)
    cubes()
    sweep()
    interaction()


main()
