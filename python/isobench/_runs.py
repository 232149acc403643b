"""Suites. They start other programs and keep journals, so the command-line program runs them."""
from __future__ import annotations

import csv
import os
import re
import signal
import subprocess
import warnings
from importlib import resources
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._native import Error

if TYPE_CHECKING:
    import pandas

PROGRAM = str(resources.files("isobench") / "isobench")  # not beside this file after pip -e
CHECKER = str(resources.files("isobench") / "isobench-check")


class Notice(UserWarning):
    """A remark on a suite's runs, such as that some failed."""


SUMMARY = re.compile(r": read \d+ rows? and \d+ tests? \(")
_ROUTINE = re.compile(r"the report is |\d+ runs are in the journal")

# Any other column is a parameter, and has the type that its values show.
_TYPES = {name: kind for kind, names in {
    "object": "group instance problem solver status options point reason stderr objective strategy "
              "certificate stop",
    "float64": "cost lower_bound optimum ratio ratio_at_most guarantee seconds own_lower_bound rho "
               "measured_rho peak_megabytes cap expected_cost worst_cost self_reported_seconds "
               "phases tour_vertices overrun bracket steiner_lp steiner_bound steiner_tour "
               "integrality_gap slack_walk slack_rho slack_lpgst slack_parts slack_depth "
               "slack_tours",
    "int64": "n m repeat classes",
    "uint64": "seed",
    "bool": "hit_limit",
}.items() for name in names.split()}
_WITH_GAPS = {"int64": "Int64", "uint64": "UInt64", "bool": "boolean"}
_TRUTHS = {"yes": True, "true": True, "no": False, "false": False}
_FORMS = {"int64": r"-?\d{1,18}", "uint64": r"\d{1,19}|1[0-7]\d{18}|18[0-3]\d{17}",
          "float64": r"-?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", "bool": "|".join(_TRUTHS)}


def _text(cell: str) -> str:
    """Without what keeps a spreadsheet from taking it for a formula."""
    return cell[1:] if re.match(r"'\s*[-=+@]| -", cell) else cell


def _column(name: str, cells: tuple[str, ...]) -> pandas.Series:
    import pandas

    values = set(cells) - {""}
    fitting = (kind for kind, form in _FORMS.items()
               if all(re.fullmatch(form, value) for value in values))
    kind = _TYPES[name] if name in _TYPES else next(fitting, "object")
    readers: dict[str, Any] = {"object": _text, "float64": float, "bool": _TRUTHS.__getitem__}
    read = readers.get(kind, int)
    if "" in cells:
        kind = _WITH_GAPS.get(kind, kind)
    return pandas.Series([read(cell) if cell else None for cell in cells], dtype=kind)


def read_runs(folder: str | os.PathLike[str]) -> pandas.DataFrame:
    """The runs.csv of a run folder, with numbers, booleans and a column for each parameter."""
    import pandas

    path = Path(folder, "runs.csv") if os.path.isdir(folder) else Path(folder)
    try:
        with open(path, newline="", encoding="utf-8-sig", errors="replace") as file:
            header, *rows = [row for row in csv.reader(file) if row] or [[]]
        if "solver" not in header or any(len(row) != len(header) for row in rows):
            raise ValueError("it is not as isobench writes it")
        columns = zip(header, list(zip(*rows)) or [()] * len(header))
        return pandas.DataFrame({name: _column(name, cells) for name, cells in columns})
    except (OSError, ValueError, KeyError, OverflowError, csv.Error) as cause:
        raise Error(f"cannot read {path}: {getattr(cause, 'strerror', None) or cause}; give a run "
                    "folder, in which `run` or the command `isobench report` writes it") from None


def _call_program(words: list[str]) -> tuple[int, list[str]]:
    with subprocess.Popen([PROGRAM, *words], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                          stderr=subprocess.PIPE, encoding="utf-8", errors="replace",
                          env={**os.environ, "ISOBENCH_PARENT": str(os.getpid())},
                          start_new_session=True) as child:
        try:
            said = child.communicate()[1]
        except BaseException:
            child.send_signal(signal.SIGINT)  # so that it stops its own children too
            child.communicate()
            raise
    return child.returncode, [line.removeprefix("isobench: ") for line in said.splitlines()]


def run(suite: str | os.PathLike[str], folder: str | os.PathLike[str], *,
        threads: int | None = None, data: str | os.PathLike[str] | None = None,
        isolate: bool = False, retry: bool = False,
        keep_strategies: bool = False, certificates: bool = False) -> pandas.DataFrame:
    """Run a suite, as `isobench run` does, and give `read_runs(folder)`.

    `suite` is a file or a built-in suite's name. The folder also gets the report. Calling it again
    resumes, also after Ctrl-C. Failed runs and broken bounds are told in a warning.
    """
    import pandas  # noqa: F401 (if it is missing, say so before the runs)

    values = {"output": folder, "threads": threads, "data": data}
    switches = {"isolate": isolate, "retry": retry, "keep-strategies": keep_strategies,
                "certificates": certificates}
    words = [f"--{name}={value}" for name, value in values.items() if value is not None]
    words += [f"--{name}" for name, is_on in switches.items() if is_on]
    status, said = _call_program(["run", *words, "--", os.fspath(suite)])
    if status not in (0, 1):
        raise Error("\n".join(said) or f"isobench ended with status {status}")
    remarks = [line for line in said if not (SUMMARY.search(line) or _ROUTINE.match(line))]
    if remarks:
        warnings.warn("\n".join(remarks), Notice, stacklevel=2)
    return read_runs(folder)
