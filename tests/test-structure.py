#!/usr/bin/python3
"""The files of src/ use one another one way only, and the window's state knows no widgets.

Arguments: the folder src, and the build folder.
"""

import graphlib
import json
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

# Uses that close a circle, and are yet to be untied. Add none.
KNOWN = {
    ("colony/aco/ant", "colony/aco/trace-recorder"),
    ("colony/aco/state", "colony/aco/aco"),
    ("colony/registry", "colony/exact"),
    ("export/animation/animation", "export/animation/writers"),
    ("model/points", "model/roads"),
    ("roads/extract", "roads/graph"),
    ("run/run", "run/run-changes"),
    ("run/run", "run/run-snapshot"),
}


def unit(name):
    """A source file, its header and its private header count as one."""
    return re.sub(r"(-private)?\.[ch]$", "", name)


def includes(source):
    graph = defaultdict(set)
    for path in source.rglob("*.[ch]"):
        name = unit(str(path.relative_to(source)))
        graph[name] |= set(map(unit, re.findall(r'#include "(.*)"', path.read_text()))) - {name}
    return graph


def objects(source, build):
    """The name in src/ of each object file that is built from there."""
    names = {}
    for command in json.loads((build / "compile_commands.json").read_text()):
        path = (build / command["file"]).resolve()
        if path.is_relative_to(source) and command["output"].startswith("src/"):
            names[command["output"]] = unit(str(path.relative_to(source)))
    return names


def calls(source, build):
    names = objects(source, build)
    listing = subprocess.run(["nm", "-A", "-g", "-P", *names], cwd=build, check=True, text=True,
                             stdout=subprocess.PIPE).stdout
    symbols = re.findall(r"^(.*\.o): (fmc_\w+) (\w)", listing, re.MULTILINE)
    homes = {symbol: names[file] for file, symbol, kind in symbols if kind != "U"}
    graph = defaultdict(set)
    for file, symbol, kind in symbols:
        if kind == "U" and symbol in homes:
            graph[names[file]].add(homes[symbol])
    return graph


def circles(graph):
    """Each is cut once it is found, so that the others show too."""
    if not any(graph.values()):
        return ["nothing was read"]
    for user, used in KNOWN:
        graph[user].discard(used)
    found = []
    while True:
        try:
            graphlib.TopologicalSorter(graph).prepare()
            return found
        except graphlib.CycleError as error:
            circle = error.args[1][::-1]
            found.append(" uses ".join(circle))
            graph[circle[0]].remove(circle[1])


def widgets_in_state(source):
    return [path.name for path in (source / "app" / "session").rglob("*.[ch]")
            if re.search(r'#include ("app/(?!session/)|<gtk/|<adwaita)', path.read_text())]


def main():
    source, build = (Path(argument).resolve() for argument in sys.argv[1:])
    checks = {
        "no circle of includes": circles(includes(source)),
        "no circle of calls": circles(calls(source, build)),
        "the state includes no widget": widgets_in_state(source),
    }
    print(f"1..{len(checks)}")
    for number, (name, culprits) in enumerate(checks.items(), 1):
        for culprit in culprits:
            print("#", culprit)
        print("not ok" if culprits else "ok", number, name)


main()
