#!/usr/bin/env python3
"""An example solver: visit the vertex that splits off the most probability per unit of distance.

Usage: mine.py INSTANCE STRATEGY. It takes all four problems and all four kinds of metric,
with classes, regions or several outcomes to a cell. It pays no heed to the objective or a cap.
"""
import json
import math
import sys
import time
from typing import Any, Callable, Optional

Json = dict[str, Any]


def distance_function(metric: Json) -> tuple[int, Callable[[int, int], float]]:
    if metric["type"] == "star":
        costs: list[float] = metric["costs"]
        return len(costs), lambda u, v: 0 if u == v else (costs[u] + costs[v]) / 2
    if metric["type"] == "euclidean":
        points = metric["points"]
        return len(points), lambda u, v: math.dist(points[u], points[v])
    table: list[list[float]] = metric.get("distances") or shortest_paths(metric)
    return len(table), lambda u, v: table[u][v]


def shortest_paths(graph: Json) -> list[list[float]]:
    vertices = range(graph["vertices"])
    table = [[0 if u == v else math.inf for v in vertices] for u in vertices]
    for u, v, length in graph["edges"]:
        table[u][v] = table[v][u] = min(table[u][v], length)
    for via in vertices:
        for row in table:
            row[:] = [min(direct, row[via] + rest) for direct, rest in zip(row, table[via])]
    return table


def solve(instance: Json) -> Json:
    n, distance = distance_function(instance["metric"])
    scenarios = instance["scenarios"]
    demands = [set(scenario.get("demand", [])) for scenario in scenarios]
    serves_demand = instance["problem"] in ("adaptsp", "adaptrp")
    given = [scenario.get("class", s) for s, scenario in enumerate(scenarios)]
    classes = [frozenset(each if isinstance(each, list) else [each]) for each in given]

    def possible(s: int, vertex: int) -> list[int]:
        outcomes = scenarios[s].get("outcomes")
        cell = outcomes[vertex] if outcomes else int(vertex in demands[s])
        return cell if isinstance(cell, list) else [cell]

    def split(live: list[int], vertex: int) -> dict[int, list[int]]:
        parts: dict[int, list[int]] = {}
        for s in live:
            for outcome in possible(s, vertex):
                parts.setdefault(outcome, []).append(s)
        return parts

    def separates(live: list[int], vertex: int) -> bool:
        kinds = {(classes[s], frozenset(possible(s, vertex))) for s in live}
        return any(a != b and not x & y for a, x in kinds for b, y in kinds)

    def price(live: list[int], position: int, vertex: int) -> float:
        masses: list[float] = sorted(sum(scenarios[s]["weight"] for s in part)
                                     for part in split(live, vertex).values())
        return distance(position, vertex) / sum(masses[:-1])

    def choose(live: list[int], position: int, visited: set[int]) -> Optional[int]:
        """The next vertex, or None at a leaf. Put your algorithm here."""
        decided = frozenset.intersection(*(classes[s] for s in live))
        useful = [] if decided else [v for v in range(n) if separates(live, v)]
        if useful:
            return min(useful, key=lambda v: price(live, position, v))
        waiting = sorted(demands[live[0]] - visited) if serves_demand else []
        return min(waiting, key=lambda v: distance(position, v)) if waiting else None

    root = instance["root"]
    nodes: list[Json] = [{"visit": root, "next": {}}]
    pending = [(nodes[0], list(range(len(scenarios))), {root})]
    while pending:
        node, live, visited = pending.pop()
        for outcome, part in split(live, node["visit"]).items():
            vertex = choose(part, node["visit"], visited)
            node["next"][outcome] = len(nodes)
            if vertex is None:
                nodes.append({"scenario": part[0]})
            else:
                nodes.append({"visit": vertex, "next": {}})
                pending.append((nodes[-1], part, visited | {vertex}))
    return {"format": "isobench-strategy", "version": 1, "nodes": nodes}


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as source:
        given = json.load(source)
    start = time.perf_counter()
    strategy = solve(given)
    strategy["seconds"] = time.perf_counter() - start
    with open(sys.argv[2], "w", encoding="utf-8") as target:
        json.dump(strategy, target)
