"""From Python's values to the texts and numbers that the library takes."""
from __future__ import annotations

import json
import math
import os
from array import array
from threading import Event
from typing import Any, Mapping

from . import _native
from ._tables import label_text


def text_of(value: object) -> str:
    """One option's value."""
    if isinstance(value, str):
        return value
    if isinstance(value, (list, tuple, set)):
        return ",".join(map(text_of, value))
    return os.fsdecode(value) if isinstance(value, (bytes, os.PathLike)) else str(value)


def _numbers_of(name: str, values: Any) -> tuple[bytes, list[str] | None]:
    """A dict or a Series is matched by name."""
    names = None
    if hasattr(values, "items"):
        names = [label_text(key) for key in values.keys()]
        values = [value for _, value in values.items()]
    try:
        return array("d", map(float, values)).tobytes(), names
    except (TypeError, ValueError) as cause:
        raise _native.Error(f"{name} must be a list of numbers: {cause}") from None


def reading_settings(options: Mapping[str, Any]) -> _native.Settings:
    """The options of a function that makes an instance. None stands for the default."""
    settings: _native.Settings = {}
    for name, value in options.items():
        if value is None:
            continue
        if name in ("weights", "costs") and not isinstance(value, (str, bytes, os.PathLike)):
            settings[name] = _numbers_of(name, value)
        elif name == "header" and value is False:
            settings["no_header"] = "yes"
        else:
            settings[name] = "none" if name == "cap" and value == math.inf else text_of(value)
    return settings


def solving_settings(time_limit: float | None, memory_limit: float | None, threads: int,
                     seed: int, first: int | str | None) -> _native.Settings:
    """The options of a solver."""
    settings: _native.Settings = {"threads": str(threads), "seed": str(seed)}
    if time_limit is not None and time_limit != math.inf:
        settings["time_limit"] = str(time_limit)
    if memory_limit is not None:
        settings["memory_limit"] = str(memory_limit)
    if first is not None:
        settings["first"] = first if isinstance(first, str) else f"@{first}"
    return settings


def cancel_test(cancel: Event | None) -> _native.Cancel:
    """What the solver calls to learn whether it should stop."""
    if cancel is not None and not callable(getattr(cancel, "is_set", None)):
        raise _native.Error(f"cancel is a {type(cancel).__name__}; give a threading.Event")
    return None if cancel is None else cancel.is_set


def _plain(value: Any) -> Any:
    if not hasattr(value, "tolist"):
        raise TypeError(f"it holds a {type(value).__name__}")
    return value.tolist()


def json_of(what: str, document: object) -> str:
    """A dict as JSON, with NumPy's arrays and numbers too."""
    try:
        return json.dumps(document, default=_plain)
    except (TypeError, ValueError) as cause:
        raise _native.Error(f"the {what} cannot be written as JSON: {cause}") from None
