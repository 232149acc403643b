from __future__ import annotations

import json
import math
import subprocess
from typing import Any, Mapping

from . import _native
from ._instance import Instance, handle_of
from ._options import json_of

MOST_NODES_DRAWN = 500


def svg_of(dot: str) -> str | None:
    """None makes a notebook show the text, as it must without Graphviz."""
    try:
        return subprocess.run(["dot", "-Tsvg"], input=dot, encoding="utf-8",
                              capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        return None


class Strategy:
    """A decision tree. It prints as its flow chart, and a notebook draws it with Graphviz."""

    def __init__(self, instance: Instance, handle: _native.ResultHandle) -> None:
        self._instance = instance
        self._handle = handle

    def to_dict(self) -> dict[str, Any]:
        """The strategy JSON, which `verify` and the command-line program read."""
        return dict(json.loads(_native.strategy_text(self._handle, _native.JSON)))

    def to_dot(self) -> str:
        """The flow chart in Graphviz's language."""
        return _native.strategy_text(self._handle, _native.GRAPHVIZ)

    @property
    def regions(self) -> list[str | None]:
        """For each node of `to_dict`: at a leaf, a region or class that holds all who end there."""
        return _native.node_regions(self._handle)

    def __len__(self) -> int:
        """The number of nodes."""
        return _native.node_count(self._handle)

    def __repr__(self) -> str:
        return _native.strategy_text(self._handle, _native.FLOW_CHART).rstrip("\n")

    def _repr_svg_(self) -> str | None:
        return svg_of(self.to_dot()) if len(self) <= MOST_NODES_DRAWN else None

    def __reduce__(self) -> tuple[Any, ...]:
        return _from_json, (self._instance, _native.strategy_text(self._handle, _native.JSON))


def _from_json(instance: Instance, text: str) -> Strategy:
    return Strategy(instance, _native.verify(handle_of(instance), text)[0])


def strategy_json(strategy: Strategy | Mapping[str, Any] | str) -> str:
    """The text of a strategy that is given as itself, as a dict or as JSON."""
    if isinstance(strategy, Strategy):
        strategy = strategy.to_dict()
    return strategy if isinstance(strategy, str) else json_of("strategy", strategy)


class Result:
    """How a run ended. A number that is not known is None.

    Attributes:
        status: "optimal" or "feasible", which alone have a cost and a strategy; or "timeout",
            "out-of-memory", "unsupported", "invalid", "error", "infeasible" or "over-cap".
        reason: Why there is no cost, or a remark, or "".
        cost: By the instance's objective, so one of `expected_cost` and `worst_cost`.
        own_lower_bound: What this run proved of the optimum.
        guarantee: The cost is proved to be at most this times the optimum.
        seconds: The solver's own time.
        steiner_lp, steiner_bound, steiner_tour, integrality_gap: From "exact" and "best", on the
            group Steiner tour of a scenario with half the weight: its cut LP, a lower and an upper
            bound on its length, and the latter over the LP once the two are within 1e-4.
        hit_limit: Whether a limit cut it short, so that it may not repeat.
        strategy: The decision tree.
    """

    def __init__(self, instance: Instance, answer: _native.Answer) -> None:
        self._instance = instance
        handle, self.status, self.reason, self.hit_limit, figures = answer
        (self.cost, self.expected_cost, self.worst_cost, self.own_lower_bound, self.guarantee,
         self.seconds, self.steiner_lp, self.steiner_bound, self.steiner_tour,
         self.integrality_gap) = figures
        self.strategy = None if self.cost is None else Strategy(instance, handle)

    @property
    def lower_bound(self) -> float:
        """The better of this run's bound and the instance's, which is found when first needed."""
        if self.status == "optimal" and self.cost is not None:
            return self.cost
        bound = max(self._instance.lower_bound, self.own_lower_bound or 0)
        if self.cost is not None and math.isclose(bound, self.cost):
            return min(bound, self.cost)
        return bound

    def __repr__(self) -> str:
        cost = "" if self.cost is None else f", cost={self.cost:.8g}"
        return f"<isobench.Result: {self.status}{cost}{self.reason and '; '}{self.reason}>"
