import threading
from concurrent.futures import ThreadPoolExecutor

import isobench
import pytest

ENDLESS = "star:n=200,m=1000"


def nearest_first(instance):
    return lambda state, vertex: -instance.distance(state.position, vertex)


@pytest.mark.parametrize("source", ["star:n=9,m=12", "euclidean:n=9,m=8,problem=adaptsp"])
def test_the_regrets_of_a_rule_add_up_to_its_loss(source):
    instance = isobench.load(source)
    result = isobench.greedy(instance, nearest_first(instance))
    found = isobench.explain(instance, result)
    assert found.proved and found.cost == result.cost > found.optimum
    assert found.optimum == pytest.approx(isobench.solve(instance, "dp").cost)
    assert sum(each.regret for each in found.decisions) == pytest.approx(found.cost - found.optimum)
    worst = max(found.decisions, key=lambda each: each.regret)
    assert result.strategy.to_dict()["nodes"][worst.node]["visit"] == worst.visit
    assert worst.visit != worst.best_visit
    assert f"node {worst.node}, regret" in repr(found) and "fillcolor" in found.to_dot()


def test_a_regret_that_is_not_proved_is_an_interval():
    instance = isobench.load(ENDLESS)
    found = isobench.explain(instance, isobench.solve(instance, "asr").strategy, time_limit=0.01)
    first = found.decisions[1]
    assert not found.proved and found.optimum is None and first.regret is None
    assert first.regret_at_least < first.regret_at_most


def test_bad_input_gets_the_reason_of_verify():
    instance = isobench.load("star:n=9,m=8")
    foreign = isobench.solve(isobench.load("star:n=9,m=8,seed=2"), "asr").strategy
    reason = isobench.verify(instance, foreign).reason
    for call in (lambda: isobench.explain(instance, foreign),
                 lambda: isobench.solve(instance, "exact", start=foreign)):
        with pytest.raises(isobench.Error) as raised:
            call()
        assert reason in str(raised.value)
    with pytest.raises(isobench.Error, match="objective='expected'"):
        isobench.explain(isobench.load("star:n=9,m=8", objective="worst"), foreign)
    with pytest.raises(isobench.Error, match="best and exact"):
        isobench.solve(instance, "asr", start=foreign)


def test_a_search_begins_from_its_start():
    instance = isobench.load("star:n=20,m=40")
    best = isobench.solve(instance, "exact")
    assert isobench.solve(instance, "best", start=best.strategy, time_limit=1e-9).cost == best.cost


def test_a_rollout_finishes_by_the_rule_itself():
    instance = isobench.load("euclidean:n=10,m=12")
    rule = nearest_first(instance)
    firsts = [isobench.greedy(instance, rule, first=v).cost for v in range(1, instance.n)]
    cost = isobench.greedy(instance, rule, rollout=True).cost
    assert cost <= min(firsts) and cost < isobench.greedy(instance, rule).cost


def test_an_exception_in_a_rollout_comes_back():
    instance = isobench.load("star:n=9,m=8")
    calls = []
    isobench.greedy(instance, lambda state, vertex: calls.append(vertex) or 0)
    calls.append(0)
    with pytest.raises(IndexError):
        isobench.greedy(instance, lambda state, vertex: calls.pop(), rollout=True)


def test_another_thread_can_cancel_a_solve():
    instance, cancel = isobench.load(ENDLESS), threading.Event()
    with ThreadPoolExecutor() as pool:
        running = pool.submit(isobench.solve, instance, "dp", cancel=cancel)
        threading.Timer(0.2, cancel.set).start()
        assert (running.result().status, running.result().reason) == ("timeout", "interrupted")
    with pytest.raises(isobench.Error, match="threading.Event"):
        isobench.solve(instance, "dp", cancel=True)
