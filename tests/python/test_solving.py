import gc
import json
import math
import os
import pickle
import random
import signal
import subprocess
import sys
import threading
import tracemalloc
from xml.etree import ElementTree

import isobench
import pytest

ENDLESS = "star:n=200,m=1000"


@pytest.mark.parametrize("solver", ["isoalg", "asr+polish", "rounds:r=2", "dp", "exact"])
@pytest.mark.parametrize("source", ["star:n=9,m=8", "euclidean:n=9,m=7,problem=adaptrp"])
def test_a_result_is_the_programs(program, source, solver):
    expected = program("solve", source, "-s", solver, "--seed", "3", "--json")
    result = isobench.solve(isobench.load(source), solver, seed=3)
    for key in "status", "cost", "lower_bound", "guarantee", "worst_cost", "hit_limit":
        assert getattr(result, key) == expected[key], key


def test_a_result_has_the_steiner_tour():
    pairs = isobench.load("group-steiner:height=1,arity=3,groups=3,draw=uniform,size=2")
    keys = "steiner_lp", "steiner_bound", "steiner_tour", "integrality_gap"
    exact = isobench.solve(pairs, "exact")
    assert [getattr(exact, key) for key in keys] == pytest.approx([1.5, 2, 2, 4 / 3])
    for result in (isobench.solve(pairs, "asr"), isobench.verify(pairs, exact.strategy),
                   isobench.verify(pairs, {"nodes": [{"scenario": 0}]})):
        assert [getattr(result, key) for key in keys] == [None] * 4


def test_limits_and_caps_are_statuses():
    result = isobench.solve(isobench.load(ENDLESS), "dp", time_limit=0.01)
    assert (result.status, result.cost, result.strategy) == ("timeout", None, None)
    assert isobench.solve(isobench.load(ENDLESS), "dp", memory_limit=0.01).status == "out-of-memory"
    assert isobench.solve(isobench.load("star", cap=0), "dp").status == "infeasible"


def test_verify_tells_invalid_from_malformed():
    x = isobench.load("docs/examples/printer.csv")
    result = isobench.solve(x, "exact", first="toner level")
    document = result.strategy.to_dict()
    assert document["nodes"][1]["visit"] == 5
    assert isobench.solve(x, "exact", first=5).cost == isobench.verify(x, document).cost
    document["nodes"][1]["visit"] = 1
    assert isobench.verify(x, document).status == "invalid"
    with pytest.raises(isobench.Error, match="unknown key 'knots'"):
        isobench.verify(x, {"knots": []})


def test_a_strategy_prints_draws_and_outlives_its_instance(monkeypatch):
    x = isobench.from_table({"name": ["<b>&", "猫"], "wet": [1, 0]})
    strategy = isobench.solve(x).strategy
    del x
    gc.collect()
    assert "yes -> it is <b>&" in str(strategy)
    drawn = "".join(ElementTree.fromstring(strategy._repr_svg_()).itertext())
    assert "<b>&" in drawn and "猫" in drawn
    monkeypatch.setenv("PATH", "")
    assert strategy._repr_svg_() is None


def test_results_can_be_pickled():
    result = isobench.solve(isobench.load("docs/examples/berries.json"), "asr")
    again = pickle.loads(pickle.dumps(result))
    assert (again.cost, again.lower_bound) == (result.cost, result.lower_bound)
    assert str(again.strategy) == str(result.strategy)


def test_what_is_built_in_is_listed():
    assert "exact" in isobench.solvers() and "euclidean" in isobench.families()
    for bad, said in [(lambda: isobench.load("stra"), "did you mean 'star'"),
                      (lambda: isobench.load([[0]]), "from_table"),
                      (lambda: isobench.solve("star"), "expected an Instance"),
                      (lambda: isobench.solve(isobench.load("star"), threads=0), "threads")]:
        with pytest.raises(isobench.Error, match=said):
            bad()


@pytest.mark.parametrize("source, solver, threads", [(ENDLESS, "exact", 2), (ENDLESS, "dp", 1)])
def test_other_threads_run_meanwhile_and_ctrl_c_stops_it(source, solver, threads):
    """These go on for long unless the timer's thread gets to send the signal."""
    x = isobench.load(source)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    timer = threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        timer.start()
        isobench.solve(x, solver, threads=threads)
        timer.cancel()
    signal.signal(signal.SIGINT, before)
    assert isobench.solve(isobench.load("star"), "dp").status == "optimal"


def cost_by_hand(x, score, live, position, visited):
    """The rule's expected cost for isolation or adaptsp, by plain recursion."""
    serves = x.problem == "adaptsp"
    useful = [v for v in range(x.n) if v not in visited and (
        len({x.outcomes[s][v] for s in live}) > 1 or serves and v in x.demands[live[0]])]
    mass = sum(x.weights[s] for s in live)
    if not useful:
        return mass * x.distance(position, x.root)
    v = max(useful, key=lambda v: score(isobench.State(position, live, [], useful), v))
    parts = [[s for s in live if x.outcomes[s][v] == seen]
             for seen in {x.outcomes[s][v] for s in live}]
    return mass * x.distance(position, v) + sum(
        cost_by_hand(x, score, part, v, visited | {v}) for part in parts)


@pytest.mark.parametrize("problem", ["isolation", "adaptsp"])
def test_greedy_follows_the_score(problem):
    def score(state, vertex):
        return (7 * vertex + sum(state.live) * (state.position + vertex)) % 3

    for seed in range(30):
        x = isobench.load(f"euclidean:n=9,m=8,seed={seed}", problem=problem)
        expected = cost_by_hand(x, score, list(range(x.m)), x.root, {x.root})
        assert isobench.greedy(x, score).cost == pytest.approx(expected, rel=1e-12)
        assert isobench.greedy(x, score, polish=True).cost <= expected * (1 + 1e-12)


@pytest.mark.parametrize("source, options", [
    ("graph:n=8,m=6,problem=adaptrp", {}), ("star:n=8,m=12,classes=3", {"objective": "worst"}),
    ("docs/examples/berries.json", {}), ("tree:n=8,m=9,classes=2", {"cap": 1e6})])
def test_greedy_answers_every_question(source, options):
    x = isobench.load(source, **options)
    optimum = isobench.solve(x, "dp").cost
    draw = random.Random(1)
    for _ in range(30):
        assert isobench.greedy(x, lambda state, vertex: draw.random()).cost >= optimum * (1 - 1e-12)


def test_an_exception_in_the_rule_comes_back_as_itself():
    x, mine = isobench.load("star"), KeyError("mine")

    def fail(state, vertex):
        assert isobench.solve(x, "isoalg").cost > 0  # the rule may use the library
        if len(state.live) < x.m:
            raise mine
        return 0

    with pytest.raises(KeyError) as caught:
        isobench.greedy(x, fail)
    assert caught.value is mine and caught.traceback[-1].name == "fail"
    for bad in math.nan, None:
        with pytest.raises(isobench.Error, match="give a number"):
            isobench.greedy(x, lambda state, vertex: bad)


def test_calls_leave_no_objects_behind():
    def use_everything():
        x = isobench.from_table([[0, 0], [0, 1], [1, 0]], weights=[1, 1, 2])
        result = isobench.greedy(x, lambda state, vertex: vertex)
        assert str(result.strategy) and result.lower_bound and x.outcomes and x.outcome_names
        assert isobench.verify(x, result.strategy).cost and x.to_dict()

    use_everything()
    tracemalloc.start()
    nones = sys.getrefcount(None)
    for _ in range(1000):
        use_everything()
    gc.collect()
    held = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert held < 16000 and abs(sys.getrefcount(None) - nones) < 500


def test_a_weight_of_0_counts_when_the_instance_is_posed_again():
    x = isobench.from_table([[1, 0], [0, 0], [0, 1]], weights=[1, 1, 0])
    worst = isobench.from_dict(x.to_dict(), objective="worst")
    assert (x.m, list(worst.weights)) == (2, [0.5, 0.5, 0])
    assert isobench.solve(worst, "exact").cost == 2


def test_a_certificate_passes_the_packages_checker(tmp_path):
    x = isobench.from_table([[0, 0], [0, 1], [1, 0]], weights=[1, 1, 2])
    assert isobench.solve(x, "exact", certificate=tmp_path / "proof.gz").cost == 1.5
    (tmp_path / "x.json").write_text(json.dumps(x.to_dict()))
    checked = subprocess.run([isobench._runs.CHECKER, "x.json", "proof.gz", "--json"],
                             cwd=tmp_path, capture_output=True, check=True)
    assert json.loads(checked.stdout)["lower"] == "6/4"
    with pytest.raises(isobench.Error, match="only the solver exact"):
        isobench.solve(x, "dp", certificate=tmp_path / "other")
    with pytest.raises(isobench.Error, match="cannot write it"):
        isobench.solve(x, "exact", certificate=tmp_path / "absent" / "proof")
