"""+rollout on the findings' random instances, as Markdown tables; see scripts/benchmark.

Usage: rollout_ratios.py ISOBENCH SCRATCH-FOLDER
"""
import configparser
import csv
import json
import subprocess
import sys
from pathlib import Path
from statistics import mean

PROBLEMS = ["odt", "isolation", "adaptsp", "adaptrp"]
BASE, GUARANTEED, CONTROL = "isoalg+polish", "isoalg+polish+rollout", "zhuo-nagarajan+rollout"
GREEDY = ["greedy-split", "greedy-split+rollout"]
ON_ISOLATION = ["zhuo-nagarajan", BASE, GUARANTEED, CONTROL]

Row = dict[str, str]
Decision = tuple[int, frozenset[int], int]  # the position, the live scenarios and the visit


def run(isobench: str, folder: Path) -> list[Row]:
    """Runs the sections of the suite `paper` that those findings come from."""
    paper, suite = configparser.ConfigParser(), configparser.ConfigParser()
    paper.read_string(subprocess.check_output([isobench, "list", "paper"], text=True))
    suite["suite"] = {"seed": paper["suite"]["seed"]}
    for problem in PROBLEMS:
        solvers = GREEDY + (ON_ISOLATION if problem == "isolation" else []) + ["exact"]
        section = f"instances field-{problem}"
        suite[section] = {**paper[section], "solvers": ", ".join(solvers), "audit": "no"}
    with open(folder / "rollouts.ini", "w", encoding="utf-8") as target:
        suite.write(target)
    subprocess.run([isobench, "run", "rollouts.ini", "-o", ".", "--keep-strategies"], cwd=folder,
                   stdout=sys.stderr, check=True)
    with open(folder / "runs.csv", encoding="utf-8") as source:
        return list(csv.DictReader(source))


def decisions(path: Path) -> list[Decision]:
    """Those of a strategy for isolation, the first one last."""
    nodes = json.loads(path.read_text(encoding="utf-8"))["nodes"]
    found: list[Decision] = []

    def gather(node: int, position: int) -> frozenset[int]:
        if "visit" not in nodes[node]:
            return frozenset([nodes[node]["scenario"]])
        visit = nodes[node]["visit"]
        live = frozenset().union(*(gather(child, visit) for child in nodes[node]["next"].values()))
        found.append((position, live, visit))
        return live

    gather(0, 0)
    return found[:-1]


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |")


def print_heading(*cells: str) -> None:
    print()
    print_row(*cells)
    print_row(*["---"] * len(cells))


def main(isobench: str, folder: Path) -> None:
    folder.mkdir()
    rows = run(isobench, folder)

    def runs_of(problem: str, solver: str) -> list[Row]:
        return [row for row in rows if (row["problem"], row["solver"]) == (problem, solver)]

    def mean_ratio(problem: str, solver: str) -> float:
        return mean(float(row["ratio"]) for row in runs_of(problem, solver))

    print_heading("Problem", "Instances", *GREEDY, "Excess removed")
    for problem in PROBLEMS:
        plain, ahead = (mean_ratio(problem, solver) for solver in GREEDY)
        print_row(problem, len(runs_of(problem, "exact")), f"{plain:.3f}", f"{ahead:.3f}",
                  f"{(plain - ahead) / (plain - 1):.0%}")

    print_heading("On isolation", "Mean ratio", "With a guarantee", f"First visit as {BASE}",
                  f"Decisions as {BASE}")
    own = [decisions(folder / row["strategy"]) for row in runs_of("isolation", BASE)]
    for solver in ON_ISOLATION:
        runs = runs_of("isolation", solver)
        pairs = list(zip(own, (decisions(folder / row["strategy"]) for row in runs)))
        print_row(solver, f"{mean_ratio('isolation', solver):.3f}",
                  f"{mean(bool(row['guarantee']) for row in runs):.0%}",
                  f"{mean(base[-1] == tree[-1] for base, tree in pairs):.0%}",
                  f"{mean(len(set(base) & set(tree)) / len(tree) for base, tree in pairs):.0%}")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]) / "rollouts")
