#!/usr/bin/env python3
"""Makes land.bin and borders.bin. Usage: convert.py WORLD_ATLAS_FOLDER TARGET_FOLDER"""
import json
import pathlib
import struct
import sys
from collections.abc import Iterator
from typing import Any

UNITS = 1000  # a degree

Path = list[tuple[float, float]]

# Lines of control inside one state's recognised territory, each with a latitude that it lies
# south of. Ukraine's border with Russia proper reaches further north than the line at Crimea.
NOT_BORDERS = {
    frozenset({"Ukraine", "Russia"}): 46.5,
    frozenset({"Cyprus", "N. Cyprus"}): 90.0,
    frozenset({"Somalia", "Somaliland"}): 90.0,
    frozenset({"China", "Hong Kong"}): 90.0,
    frozenset({"China", "Macao"}): 90.0,
}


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


def find_shores(topology: dict[str, Any]) -> Iterator[Path]:
    arcs = list(decode_arcs(topology))
    for polygon in topology["objects"]["land"]["geometries"][0]["arcs"]:
        for indexes in polygon:
            ring = [p for i in indexes for p in (arcs[i] if i >= 0 else arcs[~i][::-1])]
            if max(y for _, y in ring) >= -89.9:  # not a ring that only marks the pole
                yield unroll(ring)


def find_borders(topology: dict[str, Any]) -> Iterator[Path]:
    """A border is an arc that two countries share."""
    owners: dict[int, set[str]] = {}
    for country in topology["objects"]["countries"]["geometries"]:
        polygons = country["arcs"] if country["type"] == "MultiPolygon" else [country["arcs"]]
        for i in (i for polygon in polygons for ring in polygon for i in ring):
            owners.setdefault(max(i, ~i), set()).add(country["properties"]["name"])
    for i, arc in enumerate(decode_arcs(topology)):
        countries = frozenset(owners.get(i, ()))
        if len(countries) > 1 and max(y for _, y in arc) > NOT_BORDERS.get(countries, -90):
            yield arc


def pack(outline: Path) -> bytes:
    corners = [(round(x * UNITS), round(y * UNITS)) for x, y in outline]
    xs, ys = zip(*corners)
    numbers = [len(corners), min(xs), min(ys), max(xs), max(ys)]
    numbers += [value for corner in corners for value in corner]
    return struct.pack(f"<{len(numbers)}i", *numbers)


def main(source: pathlib.Path, target: pathlib.Path) -> None:
    land = json.loads((source / "land-50m.json").read_bytes())
    countries = json.loads((source / "countries-50m.json").read_bytes())
    (target / "land.bin").write_bytes(b"".join(map(pack, find_shores(land))))
    (target / "borders.bin").write_bytes(b"".join(map(pack, find_borders(countries))))


if __name__ == "__main__":
    main(*map(pathlib.Path, sys.argv[1:]))
