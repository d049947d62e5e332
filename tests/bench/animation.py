#!/usr/bin/python3
"""Times animations of 100 points at 1280×720, the run included. Argument: formicary-cli."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

CASES = [("territory", "run.gif", 10), ("jump", "run.gif", 10), ("hybrid", "run.gif", 10),
         ("territory", "run.mp4", 10), ("territory", "run-%03d.png", 10),
         ("territory", "run.gif", 60)]


def measure(program, points, colony, name, seconds):
    with tempfile.TemporaryDirectory() as folder:
        start = time.monotonic()
        child = subprocess.Popen(
            [program, "solve", points, "--algorithm", colony, "-m", "5", "--iterations", "300",
             "--size", "1280x720", "--duration", str(seconds), "-o", f"{folder}/{name}"],
            stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        if status != 0:
            sys.exit(f"{name} could not be written")
        took = time.monotonic() - start
        size = sum(path.stat().st_size for path in Path(folder).iterdir())
    print(f"| `{colony}` | `{name}` | {seconds} s | {took:.1f} s "
          f"| {usage.ru_utime + usage.ru_stime:.1f} s | {size / 1e6:.1f} MB "
          f"| {usage.ru_maxrss / 1000:.0f} MB |", flush=True)


def main(program):
    print("| Colony | File | Length | Time | CPU time | Size | Peak memory |")
    print("|---" * 7 + "|")
    with tempfile.NamedTemporaryFile(suffix=".csv") as points:
        subprocess.run([program, "generate", "uniform", "-n", "100"], stdout=points, check=True)
        for case in CASES:
            measure(program, points.name, *case)


if __name__ == "__main__":
    main(sys.argv[1])
