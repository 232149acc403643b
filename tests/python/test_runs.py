import csv
import doctest
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import isobench
import pandas
import pytest

SUITE = """
[suite]
repeats = 2
solvers = asr, rounds:r=1, rounds:r=2, exact

[instances NA]
source = star
m = 5, 6
density = 0.3, 0.5

[instances -berries]
source = docs/examples/berries.csv
class-column = verdict
either = yes, no
literal = yes
"""


@pytest.mark.filterwarnings("ignore::isobench.Notice")
def test_runs_have_proper_types():
    Path("s.ini").write_text(SUITE)
    runs = isobench.run(Path("s.ini"), "my runs", threads=1)
    types = {"hit_limit": "bool", "n": "int64", "seed": "uint64", "cost": "float64", "r": "Int64",
             "cap": "float64", "grid_m": "Int64", "density": "float64", "either": "boolean"}
    assert {name: str(runs[name].dtype) for name in types} == types
    assert set(runs.group) == {"NA", "-berries"} and not runs.hit_limit.any()
    assert runs.options[0].startswith("--")
    with open("my runs/runs.csv") as file:
        written = list(csv.DictReader(file))
    assert list(runs.seed) == [int(row["seed"]) for row in written]
    for row in runs[runs.group == "NA"].itertuples():
        again = isobench.solve(isobench.load(row.instance), row.solver, seed=row.seed)
        assert again.cost == row.cost
    pandas.testing.assert_frame_equal(isobench.read_runs("my runs"), runs)


def test_a_failed_run_warns_and_a_bad_suite_raises():
    Path("s.ini").write_text("[instances s]\nsource = star\nsolvers = mine, dp\n"
                             "[solver mine]\ncommand = false {instance} {strategy}\n")
    with pytest.warns(isobench.Notice, match="mine"):
        assert set(isobench.run("s.ini", "out").status) == {"error", "optimal"}
    with pytest.raises(isobench.Error, match="none.ini"):
        isobench.run("none.ini", "out")
    with pytest.raises(isobench.Error, match="isobench report"):
        isobench.read_runs("docs")


def test_a_run_ends_when_python_is_killed():
    Path("s.ini").write_text(
        "[instances s]\nsource = star\nsolvers = mine\ntime-limit = 1000\n[solver mine]\n"
        "command = sh -c 'kill -KILL $(cat python.pid); exec sleep 1000' {instance} {strategy}\n")
    script = ("import os, pathlib, isobench\n"
              "pathlib.Path('python.pid').write_text(str(os.getpid()))\n"
              "isobench.run('s.ini', 'out')")
    found = {**os.environ, "PYTHONPATH": str(Path(isobench.__file__).parents[1])}
    assert subprocess.run([sys.executable, "-c", script], env=found).returncode == -signal.SIGKILL
    assert subprocess.run(["flock", "--timeout", "60", "out/runs.jsonl", "true"]).returncode == 0


def test_a_folder_of_the_first_release_is_read():
    runs = isobench.read_runs(Path(__file__).parents[1] / "release/sharded-run")
    assert len(runs) == 30 and runs.cost[0] == 6.730029854128425 and runs.hit_limit.dtype == bool


def test_the_manual_runs(monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "agg")
    blocks = re.findall(r"```python\n(.*?)```", Path("docs/python.md").read_text(), re.DOTALL)
    assert len(blocks[0].splitlines()) <= 10
    exec("".join(blocks), {})
    assert Path("ratios.png").read_bytes().startswith(b"\x89PNG")
    assert doctest.testmod(isobench) == (0, 3)
