#!/usr/bin/env python3
"""Turns world-atlas's land-50m.json into land.bin. Usage: convert.py land-50m.json land.bin"""
import json
import struct
import sys
from collections.abc import Iterator
from typing import Any

UNITS = 1000  # a degree

Path = list[tuple[float, float]]


def decode_arcs(topology: dict[str, Any]) -> Iterator[Path]:
    """TopoJSON keeps each arc as steps on a grid."""
    scale_x, scale_y = topology["transform"]["scale"]
    west, south = topology["transform"]["translate"]
    for steps in topology["arcs"]:
        x = y = 0
        arc = []
        for dx, dy in steps:
            x, y = x + dx, y + dy
            arc.append((west + x * scale_x, south + y * scale_y))
        yield arc


def unroll(ring: Path) -> Path:
    """Lets longitudes run on past 180°, and closes a ring that circles the South Pole."""
    flat = [ring[0]]
    for x, y in ring[1:]:
        flat.append((x + 360 * round((flat[-1][0] - x) / 360), y))
    if abs(flat[-1][0] - flat[0][0]) > 180:
        flat += [(flat[-1][0], -90), (flat[0][0], -90)]
    return flat


def main(source: str, target: str) -> None:
    with open(source, encoding="utf-8") as file:
        topology = json.load(file)
    arcs = list(decode_arcs(topology))
    with open(target, "wb") as file:
        for polygon in topology["objects"]["land"]["geometries"][0]["arcs"]:
            for indexes in polygon:
                ring = [p for i in indexes for p in (arcs[i] if i >= 0 else arcs[~i][::-1])]
                if max(y for _, y in ring) < -89.9:
                    continue  # a ring that only marks the pole
                corners = [(round(x * UNITS), round(y * UNITS)) for x, y in unroll(ring)]
                xs, ys = zip(*corners)
                numbers = [len(corners), min(xs), min(ys), max(xs), max(ys)]
                numbers += [value for corner in corners for value in corner]
                file.write(struct.pack(f"<{len(numbers)}i", *numbers))


if __name__ == "__main__":
    main(*sys.argv[1:])
