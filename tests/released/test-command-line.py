#!/usr/bin/python3
"""What scripts and rehearsed classes rely on: the tours of a seed, the flags and the JSON members.

Usage: test-command-line.py FORMICARY_CLI
"""
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
COMMANDS = ["solve", "info", "check", "explain", "sweep", "generate"]
JSON_CALLS = [
    "solve --algorithm jump --iterations 2",
    "solve --algorithm acs --iterations 2 --time 9 --threads 1",
    "solve --algorithm picket --iterations 2",
    "info points.csv",
    "check points.csv routes.tour",
    "explain --polish 2opt",
    "explain --algorithm hybrid --iterations 2",
    "sweep --algorithm jump --vary beta=1:2:2 --seeds 2 --iterations 2",
]


def cli(arguments):
    return subprocess.run([program, *arguments.split()], check=True, text=True,
                          stdout=subprocess.PIPE, cwd=folder).stdout


def recorded(name):
    return [line for line in (HERE / name).read_text().splitlines() if not line.startswith("#")]


def tours(arguments):
    result = json.loads(cli(f"solve {arguments} --json"))
    return " | ".join(" ".join(map(str, tour["points"])) for tour in result["tours"])


def flags():
    return {f"{command} {flag}" for command in COMMANDS
            for flag in re.findall(r"(?<![\w-])--?[a-z][a-z0-9-]*(?=[,= ])",
                                   cli(f"{command} --help"))}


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


program = Path(sys.argv[1]).resolve()
with tempfile.TemporaryDirectory() as folder:
    Path(folder, "points.csv").write_text(cli("generate blobs --points 150 --seed 2"))
    cli("solve points.csv --iterations 1 --output routes.tour")
    count = 0
    for count, (name, fault) in enumerate(faults(), 1):
        print(f"not ok {count} {name}\n# {fault}" if fault else f"ok {count} {name}")
    print(f"1..{count}")
