#!/usr/bin/python3
"""The window's files use one another one way only, and its state knows no widgets.

Arguments: the folder src/app, and the static library built from it.
"""

import graphlib
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path


def includes(folder):
    """A source file and its header count as one."""
    graph = defaultdict(set)
    for path in folder.rglob("*.[ch]"):
        name = str(path.relative_to(folder).with_suffix(""))
        graph[name] |= set(re.findall(r'#include "app/(.*)\.h"', path.read_text())) - {name}
    return graph


def calls(library):
    listing = subprocess.run(["nm", "-A", "-g", "-P", library], check=True, text=True,
                             capture_output=True).stdout
    symbols = re.findall(r"([^/\[\s]+\.o)\]?: (fmc_\w+) (\w)", listing)
    homes = {symbol: file for file, symbol, kind in symbols if kind != "U"}
    graph = defaultdict(set)
    for file, symbol, kind in symbols:
        if kind == "U" and symbol in homes:
            graph[file].add(homes[symbol])
    return graph


def circle(graph):
    if not any(graph.values()):
        return ["nothing was read"]
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        return error.args[1]
    return []


def widgets_in_state(folder):
    return [path.name for path in (folder / "session").glob("*.[ch]")
            if re.search(r'#include ("app/(?!session/)|<gtk/|<adwaita)', path.read_text())]


def main():
    folder = Path(sys.argv[1])
    checks = {
        "no circle of includes": circle(includes(folder)),
        "no circle of calls": circle(calls(sys.argv[2])),
        "the state includes no widget": widgets_in_state(folder),
    }
    print(f"1..{len(checks)}")
    for number, (name, culprits) in enumerate(checks.items(), 1):
        if culprits:
            print("#", *culprits)
        print("not ok" if culprits else "ok", number, name)


main()
