#!/usr/bin/env python3
"""Writes the collision data as a table of regions, on standard output.

A world is a row, and an edge a test. A world's regions are the paths whose edges are all free in
it, or else "no path". Read the table with --class-column paths --either.
"""
import argparse
from pathlib import Path


def table(folder: Path, path_count: int) -> list[str]:
    edges = [line.split() for line in (folder / "graph.txt").read_text().splitlines()[2:]]
    column_of = {(start, end): int(number) - 1 for number, start, end, _ in edges}
    routes = [line.split() for line in (folder / "path_library.dat").read_text().splitlines()]
    if not 1 <= path_count <= len(routes):
        raise ValueError(f"PATHS must be from 1 to {len(routes)}, not {path_count}")
    paths = [[column_of[leg] for leg in zip(route, route[1:])] for route in routes[:path_count]]
    lines = ["world,paths," + ",".join(f"{start}>{end}" for _, start, end, _ in edges)]
    for world, row in enumerate((folder / "coll_check_results.dat").read_text().split(), 1):
        cells = row.split(",")
        free = [f"path {number}" for number, path in enumerate(paths, 1)
                if all(cells[column] == "1" for column in path)]
        lines.append(f"world {world},{' or '.join(free) or 'no path'},{row}")
    return lines


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="as scripts/get-data makes it: data/collision")
    parser.add_argument("paths", type=int, metavar="PATHS", help="how many of the paths to take")
    arguments = parser.parse_args()
    try:
        print("\n".join(table(arguments.folder, arguments.paths)))
    except (OSError, LookupError, ValueError) as error:
        parser.exit(2, f"collision_table.py: {error}; 'scripts/get-data --check collision' checks "
                       "the data\n")


if __name__ == "__main__":
    main()
