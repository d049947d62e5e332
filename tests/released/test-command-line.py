#!/usr/bin/python3
"""What scripts and rehearsed classes rely on: the tours of a seed, the flags and the JSON members.

Usage: test-command-line.py FORMICARY_CLI [FORMICARY]
"""
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
JSON_CALLS = [
    "solve --algorithm jump --iterations 2",
    "solve --algorithm acs --iterations 2 --time 9 --threads 1",
    "solve --algorithm picket --iterations 2",
    "info points.csv",
    "check points.csv routes.tour",
    "explain --polish 2opt",
    "explain --algorithm hybrid --iterations 2",
    "sweep --algorithm jump --vary beta=1:2:2 --seeds 2 --iterations 2",
    "tune --algorithm jump --vary beta=1:6 --vary alpha=0:2 --runs 120 --iterations 2 --ants 2",
    "solve --algorithm territory --depots 1,2 --work 1 --speed 50 --iterations 2",
    "explain --algorithm territory --sample normal15",
    "info tasks.csv --work-column work",
    "check points.csv routes.tour --work 1",
]


def cli(arguments):
    return subprocess.run([program, *arguments.split()], check=True, text=True,
                          stdout=subprocess.PIPE, cwd=folder).stdout


def recorded(name):
    return [line for line in (HERE / name).read_text().splitlines() if not line.startswith("#")]


def tours(arguments):
    result = json.loads(cli(f"solve {arguments} --json"))
    return " | ".join(" ".join(map(str, tour["points"])) for tour in result["tours"])


def commands():
    return re.findall(r"^  ([a-z]+) ", cli("--help"), re.MULTILINE)


def flags_in(help_text):
    return set(re.findall(r"(?<![\w-])--?[a-z][a-z0-9-]*(?=[,= ])", help_text))


def flags():
    return {f"{command} {flag}" for command in commands()
            for flag in flags_in(cli(f"{command} --help"))}


def window_flags():
    return flags_in(subprocess.run([sys.argv[2], "--help-all"], check=True, text=True,
                                   stdout=subprocess.PIPE).stdout)


def unrecorded(name, expected):
    return sorted(set(expected) - {re.split("[ .]", line)[0] for line in recorded(name)})


def members(value, path):
    if isinstance(value, list):
        for item in value:
            yield from members(item, path)
    elif isinstance(value, dict):
        for name, item in value.items():
            yield f"{path}.{name}"
            yield from members(item, f"{path}.{name}")


def json_members():
    return {member for call in JSON_CALLS
            for member in members(json.loads(cli(call + " --json")), call.split()[0])}


def faults():
    for line in recorded("tours.tsv"):
        arguments, expected = line.split("\t")
        found = tours(arguments)
        yield arguments, None if found == expected else f"the tours are now {found}"
    yield "every flag remains", sorted(set(recorded("flags.txt")) - flags())
    yield "every JSON member remains", sorted(set(recorded("json-members.txt")) - json_members())
    yield "every command has its flags recorded", unrecorded("flags.txt", commands())
    yield "every command has its JSON recorded", unrecorded(
        "json-members.txt", [line.split()[0] for line in flags() if line.endswith(" --json")])
    if len(sys.argv) > 2:
        yield "the window's flags remain", sorted(set(recorded("window-flags.txt"))
                                                  - window_flags())


program = Path(sys.argv[1]).resolve()
with tempfile.TemporaryDirectory() as folder:
    Path(folder, "points.csv").write_text(cli("generate blobs --points 150 --seed 2"))
    cli("solve points.csv --iterations 1 --output routes.tour")
    Path(folder, "tasks.csv").write_text("x,y,work\n0,0,1\n3,4,2\n5,1,3\n")
    count = 0
    for count, (name, fault) in enumerate(faults(), 1):
        print(f"not ok {count} {name}\n# {fault}" if fault else f"ok {count} {name}")
    print(f"1..{count}")
