"""Optimal decision trees and adaptive TSP: exact solvers, heuristics and benchmarks.

>>> import isobench
>>> x = isobench.from_table([[0, 0], [0, 1], [1, 0]], weights=[1, 1, 2])
>>> isobench.solve(x, "exact").cost
1.5
"""
from . import _native
from ._explaining import Decision, Explanation, explain
from ._instance import Instance
from ._loading import from_dict, from_table, load
from ._native import Error
from ._result import Result, Strategy
from ._runs import Notice, read_runs, run
from ._solving import State, families, greedy, solve, solvers, verify

__version__ = _native.version
__all__ = [
    "Decision", "Error", "Explanation", "Instance", "Notice", "Result", "State", "Strategy",
    "explain", "families", "from_dict", "from_table", "greedy", "load", "read_runs", "run", "solve",
    "solvers", "verify",
]
