from __future__ import annotations

import math
import os
from dataclasses import dataclass
from threading import Event
from typing import Any, Callable, Mapping

from . import _native
from ._instance import Instance, handle_of
from ._options import cancel_test, solving_settings
from ._result import Result, Strategy, strategy_json


def solvers() -> dict[str, str]:
    """Each built-in solver's name, with a line about it."""
    return dict(_native.solvers())


def families() -> dict[str, str]:
    """Each family's name, with a line about it."""
    return dict(_native.families())


def solve(instance: Instance, solver: str = "best", *, time_limit: float | None = None,
          memory_limit: float | None = None, threads: int = 1, seed: int = 1,
          first: int | str | None = None, start: Strategy | Mapping[str, Any] | str | None = None,
          cancel: Event | None = None,
          certificate: str | os.PathLike[str] | None = None) -> Result:
    """Run a built-in solver. Other threads go on meanwhile, and Ctrl-C stops it.

    Args:
        solver: A name such as "exact", "asr+rollout" or "rounds:r=3".
        time_limit: In seconds. There is none by default, but "best" stops after 10.
        memory_limit: In MB; 4096 by default.
        threads: For "exact" and "best".
        seed: For the solvers that draw random numbers.
        first: The vertex to visit first, by its name or number.
        start: A strategy for "exact" or "best" to begin from.
        cancel: Setting it, from any thread, ends the run as a time limit would. Ctrl-C reaches only
            the main thread.
        certificate: For "exact": a file to write, which the program isobench-check checks.
    """
    if not isinstance(solver, str):
        raise _native.Error("solve takes a solver's name; for a rule of your own use greedy")
    settings = solving_settings(time_limit, memory_limit, threads, seed, first)
    if start is not None:
        settings["start"] = strategy_json(start)
    if certificate is not None:
        settings["certificate"] = os.fsdecode(certificate)
    return Result(instance,
                  _native.solve(handle_of(instance), solver, settings, cancel_test(cancel)))


def verify(instance: Instance, strategy: Strategy | Mapping[str, Any] | str) -> Result:
    """Replay a strategy, given as itself, as a dict or as JSON.

    The status is "feasible", or "invalid" or "over-cap" with a reason. A malformed one raises.
    """
    return Result(instance, _native.verify(handle_of(instance), strategy_json(strategy)))


@dataclass(frozen=True)
class State:
    """Where a growing strategy stands.

    Attributes:
        position: The vertex that was visited last.
        live: The scenarios that are still possible, ascending.
        weights: For each of them, its probability together with the path so far.
        useful: The vertices not yet visited that may rule one of them out or serve demand.
    """
    position: int
    live: list[int]
    weights: list[float]
    useful: list[int]


def greedy(instance: Instance, score: Callable[[State, int], Any], *, polish: bool = False,
           rollout: bool = False, time_limit: float | None = None,
           memory_limit: float | None = None, first: int | str | None = None,
           cancel: Event | None = None) -> Result:
    """Always visit the useful vertex with the greatest score(state, vertex), the lowest on a tie.

    A score is a number, or anything else that compares, such as a tuple. It is not divided by the
    cost of the visit. An exception in `score` comes back as itself. `polish` and `rollout` are as
    in "asr+polish+rollout"; the second asks `score` about many states off the strategy too.
    """
    def choose(position: int, live: list[int], weights: list[float], useful: list[int]) -> int:
        state = State(position, live, weights, list(useful))
        scores = [score(state, vertex) for vertex in useful]
        for vertex, value in zip(useful, scores):
            if value is None or (hasattr(value, "__float__") and math.isnan(value)):
                raise _native.Error(f"the score of vertex {vertex} is {value}; give a number")
        return useful[scores.index(max(scores))]

    if not callable(score):
        raise _native.Error("greedy takes a function; for a built-in solver use solve")
    settings = solving_settings(time_limit, memory_limit, 1, 1, first)
    settings["polish"] = str(polish)
    settings["rollout"] = str(rollout)
    return Result(instance,
                  _native.solve(handle_of(instance), choose, settings, cancel_test(cancel)))
