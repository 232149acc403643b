from __future__ import annotations

import json
import math
from enum import IntEnum
from functools import cached_property
from typing import Any

from . import _native
from ._lending import lent

Column = IntEnum("Column", "WEIGHTS OUTCOMES DEMANDS CLASSES CLASS_NAMES REGIONS SCENARIO_NAMES "
                           "COSTS VERTEX_NAMES OUTCOME_NAMES", start=0)


class Instance:
    """A metric with a root, and scenarios. `load`, `from_table` and `from_dict` make one.

    It never changes: its lists are copies. Threads may share it, and it can be pickled.

    Attributes:
        problem: "odt", "isolation", "adaptsp" or "adaptrp".
        objective: "expected" or "worst".
        cap: The most that any scenario may cost, or None.
        n: The vertices. In a table, vertex 0 is the root and vertex v is the v-th test.
        m: The scenarios, once equal ones are merged and those of weight 0 dropped.
        root: The vertex where every strategy starts.
        notices: How it was read.
    """

    def __init__(self, handle: _native.InstanceHandle) -> None:
        self._handle = handle
        (self.problem, self.objective, cap, self.n, self.m, self.root,
         self.notices) = _native.outline(handle)
        self.cap = cap if cap < math.inf else None

    def _column(self, column: Column) -> list[Any]:
        return lent(_native.column(self._handle, column), self.__dict__, column.name.lower())

    @cached_property
    def weights(self) -> list[float]:
        """Each scenario's probability."""
        return self._column(Column.WEIGHTS)

    @cached_property
    def outcomes(self) -> list[list[Any]]:
        """m rows of n numbers; a cell with several possible outcomes is a list of them."""
        return self._column(Column.OUTCOMES)

    @cached_property
    def demands(self) -> list[list[int]]:
        """For each scenario, the vertices that "adaptsp" and "adaptrp" must visit."""
        return self._column(Column.DEMANDS)

    @cached_property
    def classes(self) -> list[int]:
        """Each scenario's class, numbered in order of appearance."""
        return self._column(Column.CLASSES)

    @cached_property
    def class_names(self) -> list[str | None]:
        """For each scenario, the name of its class."""
        return self._column(Column.CLASS_NAMES)

    @cached_property
    def regions(self) -> list[list[str]]:
        """For each scenario, the names of the regions that hold it. A class is one."""
        return _native.column(self._handle, Column.REGIONS)

    @cached_property
    def scenario_names(self) -> list[str | None]:
        """Each scenario's name."""
        return self._column(Column.SCENARIO_NAMES)

    @cached_property
    def costs(self) -> list[float] | None:
        """Each vertex's cost as a test; None unless the metric is a star, as a table's is."""
        costs = self._column(Column.COSTS)
        return None if math.isnan(costs[0]) else costs

    @cached_property
    def vertex_names(self) -> list[str | None]:
        """Each vertex's name."""
        return self._column(Column.VERTEX_NAMES)

    @cached_property
    def outcome_names(self) -> list[list[str]]:
        """For each vertex, the names of its outcomes, if they have any."""
        return self._column(Column.OUTCOME_NAMES)

    @cached_property
    def lower_bound(self) -> float:
        """At most the optimum, and quick at any size."""
        return _native.lower_bound(self._handle)

    def distance(self, u: int, v: int) -> float:
        """The length of the way between two vertices; on a star, half the sum of their costs."""
        if not (0 <= u < self.n and 0 <= v < self.n):
            raise _native.Error(f"the vertices are 0 to {self.n - 1}, not {u} and {v}")
        return _native.distance(self._handle, u, v)

    def to_dict(self) -> dict[str, Any]:
        """The instance JSON, which `from_dict` and the command-line program read."""
        return dict(json.loads(_native.instance_json(self._handle)))

    def __reduce__(self) -> tuple[Any, ...]:
        return _from_json, (_native.instance_json(self._handle),), {"notices": self.notices}

    def __repr__(self) -> str:
        return f"<isobench.Instance: {self.problem}, n={self.n}, m={self.m}>"


def _from_json(text: str) -> Instance:
    return Instance(_native.parse(text.encode(), {}))


def handle_of(instance: object) -> _native.InstanceHandle:
    """The library's handle, with a message for whoever passes a table or a path instead."""
    if not isinstance(instance, Instance):
        raise _native.Error(f"expected an Instance, not a {type(instance).__name__}; "
                            "make one with load or from_table")
    return instance._handle
