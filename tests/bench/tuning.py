#!/usr/bin/env python3
"""Compares `formicary-cli tune` with irace and with random search, at one budget of runs.

Usage: tuning.py BUILD_DIR [--sets N] [--seeds N] [--tuners tune,irace,random]
irace needs Rscript and Debian's r-cran-irace.
"""
import argparse
import ctypes
import json
import random
import statistics
import subprocess
import tempfile
from pathlib import Path

FIXED = {"algorithm": "jump", "salesmen": 4, "iterations": 100, "threads": 1}
# Low, high and default.
RANGES = {"alpha": (0, 4, 1), "beta": (0, 10, 2), "gamma": (0, 6, 1),
          "evaporation": (0.01, 0.9, 0.1), "balance": (0, 20, 0)}
BUDGET = 600
RANDOM_SEEDS = 5
FRESH_SEEDS = range(900001, 900101)


class Case:
    """A set of points, solved through the library so that a run costs no process."""

    def __init__(self, build, number, folder):
        self.cli = build / "src/cli/formicary-cli"
        self.path = folder / f"uniform{number}.csv"
        self.path.write_bytes(subprocess.check_output(
            [self.cli, "generate", "uniform", "-n", "50", "--seed", str(number)]))
        self.library = ctypes.CDLL(str(build.resolve() / "src/libformicary.so"))
        for name in "fmc_points_load", "fmc_settings_new", "fmc_solve":
            getattr(self.library, name).restype = ctypes.c_void_p
        self.library.fmc_solution_get_tour_length.restype = ctypes.c_double
        self.points = ctypes.c_void_p(self.library.fmc_points_load(bytes(self.path), None))

    def run(self, values, seed):
        library = self.library
        settings = ctypes.c_void_p(library.fmc_settings_new())
        for name, value in {**FIXED, **values, "seed": seed}.items():
            if not library.fmc_settings_set(settings, name.encode(), str(value).encode(), None):
                raise ValueError(f"{name}={value}")
        tours = ctypes.c_void_p(library.fmc_solve(self.points, settings, None, None))
        longest = max(library.fmc_solution_get_tour_length(tours, tour)
                      for tour in range(FIXED["salesmen"]))
        library.fmc_solution_unref(tours)
        library.fmc_settings_free(settings)
        return longest

    def mean(self, values, seeds):
        return statistics.mean(self.run(values, seed) for seed in seeds)


def tune(case, seed):
    flags = [f"--{name}={value}" for name, value in FIXED.items()]
    flags += [f"--vary={name}={low}:{high}" for name, (low, high, _) in RANGES.items()]
    output = subprocess.check_output(
        [case.cli, "tune", case.path, *flags, f"--runs={BUDGET}", f"--seed={seed}", "--json"])
    return json.loads(output)["best"]["values"]


def irace(case, seed):
    ranges = [str(word) for name, numbers in RANGES.items() for word in (name, *numbers)]
    command = ["Rscript", Path(__file__).with_suffix(".R"), str(seed), str(BUDGET), *ranges]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as r:
        for line in r.stdout:
            words = line.split()
            if words[:2] == ["@", "run"]:
                print(case.run(dict(zip(RANGES, words[3:])), words[2]), file=r.stdin, flush=True)
            elif words[:2] == ["@", "best"]:
                return dict(zip(RANGES, map(float, words[2:])))
    raise RuntimeError("irace ended without a winner")


def random_search(case, seed):
    draw = random.Random(seed)
    candidates = [{name: round(draw.uniform(low, high), 3)
                   for name, (low, high, _) in RANGES.items()}
                  for _ in range(BUDGET // RANDOM_SEEDS)]
    return min(candidates, key=lambda values: case.mean(values, range(1, RANDOM_SEEDS + 1)))


TUNERS = {"tune": tune, "irace": irace, "random": random_search}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("--sets", type=int, default=5)
    parser.add_argument("--seeds", type=int, default=2)
    parser.add_argument("--tuners", default=",".join(TUNERS))
    options = parser.parse_args()
    gains = {name: [] for name in options.tuners.split(",")}
    with tempfile.TemporaryDirectory() as folder:
        for number in range(1, options.sets + 1):
            case = Case(options.build, number, Path(folder))
            defaults = case.mean({}, FRESH_SEEDS)
            for turn in range(options.seeds):
                seed = 10 * number + turn
                for name, found in gains.items():
                    values = TUNERS[name](case, seed)
                    found.append(100 * (1 - case.mean(values, FRESH_SEEDS) / defaults))
                    print(f"set {number} seed {seed} {name:6} gain {found[-1]:5.2f}% {values}",
                          flush=True)
    for name, found in gains.items():
        print(f"{name:6} mean gain {statistics.mean(found):.2f}%, "
              f"from {min(found):.2f}% to {max(found):.2f}%")


if __name__ == "__main__":
    main()
