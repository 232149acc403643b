from __future__ import annotations

from dataclasses import dataclass
from threading import Event
from typing import Any, Mapping

from . import _native
from ._instance import Instance, handle_of
from ._options import cancel_test, solving_settings
from ._result import MOST_NODES_DRAWN, Result, Strategy, strategy_json, svg_of


@dataclass(frozen=True)
class Decision:
    """A node of a strategy that makes a visit.

    Attributes:
        node: Its place in the strategy's list of nodes.
        probability: Of reaching it.
        visit: The vertex that it visits.
        best_visit: The best that is known, or None to stop.
        regret: What its visit adds to the expected cost if all later ones are optimal. That is None
            unless it is `proved`, but always between `regret_at_least` and `regret_at_most`.
    """
    node: int
    probability: float
    visit: int
    best_visit: int | None
    regret: float | None
    proved: bool
    regret_at_least: float
    regret_at_most: float


class Explanation:
    """Where a strategy loses. It prints as its flow chart with the regrets; a notebook draws it.

    Attributes:
        cost: The strategy's expected cost.
        optimum: None unless it is proved, but always between `optimum_at_least` and
            `optimum_at_most`.
        decisions: In the order of their nodes. Their regrets add up to `cost` less `optimum`.
        proved: Whether the optimum and every regret are.
    """

    def __init__(self, explained: _native.Explained) -> None:
        self.cost, optimum, decisions, self._text, self._dot = explained
        self.optimum_at_least, self.optimum_at_most, optimum_is_proved = optimum
        self.optimum = self.optimum_at_most if optimum_is_proved else None
        self.decisions = [
            Decision(node, probability, visit, None if best < 0 else best,
                     most if proved else None, proved, least, most)
            for node, probability, visit, best, (least, most, proved) in decisions]
        self.proved = optimum_is_proved and all(each.proved for each in self.decisions)

    def to_dot(self) -> str:
        """The flow chart for Graphviz, with each decision the redder the more it loses."""
        return self._dot

    def __repr__(self) -> str:
        return self._text.rstrip("\n")

    def _repr_svg_(self) -> str | None:
        return svg_of(self._dot) if 2 * len(self.decisions) <= MOST_NODES_DRAWN else None


def explain(instance: Instance, strategy: Result | Strategy | Mapping[str, Any] | str, *,
            time_limit: float | None = None, memory_limit: float | None = None, threads: int = 1,
            cancel: Event | None = None) -> Explanation:
    """Find each decision's regret, for the expected cost.

    Args:
        strategy: A result of `solve` or `greedy`, or a strategy as `verify` takes it.
        time_limit: In seconds; 10 by default. What is not proved by then is given as an interval.
    """
    if isinstance(strategy, Result):
        if strategy.strategy is None:
            raise _native.Error(f"there is no strategy to explain: {strategy.reason}")
        strategy = strategy.strategy
    elif isinstance(strategy, str) and not strategy.lstrip().startswith("{"):
        raise _native.Error("explain takes a strategy; for a solver's, give it solve's result")
    settings = solving_settings(time_limit, memory_limit, threads, 1, None)
    return Explanation(_native.explain(handle_of(instance), strategy_json(strategy), settings,
                                       cancel_test(cancel)))
