"""The three ways to make an instance."""
from __future__ import annotations

import os
from typing import Any, Mapping

from . import _native
from ._instance import Instance
from ._options import json_of, reading_settings
from ._tables import (Cells, cell_text, cells_of, column_of, is_list, items_of,
                      label_text, list_text)


def load(source: str | os.PathLike[str], **options: Any) -> Instance:
    """Read a file in any format, or make a family's member such as "euclidean:n=12,m=10".

    The options are those of docs/formats.md, as in class_column="type", either=True,
    ignore=["id", "date"] or objective="worst". `weights` and `costs` may be files or numbers.
    """
    if not isinstance(source, (str, bytes, os.PathLike)) or b"\0" in os.fsencode(source):
        raise _native.Error(f"load takes a path or a family, not this {type(source).__name__}; "
                            "for a table in memory use from_table")
    return Instance(_native.load(os.fsencode(source), reading_settings(options)))


def from_dict(instance: Mapping[str, Any], **options: Any) -> Instance:
    """Build any instance, from the keys of instance JSON."""
    if not isinstance(instance, Mapping):
        raise _native.Error(f"from_dict takes a dict, not a {type(instance).__name__}")
    text = json_of("instance", dict(instance))
    return Instance(_native.parse(text.encode(), reading_settings(options)))


def _in_order_of_rows(cells: Cells, values: Any) -> Any:
    """A dict or a Series as a list, if it has the labels of the rows; otherwise as it is.

    Rows without labels go by their numbers. But a Series out of order may then be meant either
    way, as when the array came from a shuffled DataFrame.
    """
    if not hasattr(values, "items"):
        return values
    labels = range(cells.rows) if cells.index is None else cells.index
    if list(values.keys()) == list(labels):
        return [value for _, value in values.items()]
    by_label = dict(values.items())
    if len(by_label) < len(values) or (cells.index is None and not isinstance(values, Mapping)):
        return values
    has_all = all(label in by_label for label in labels)
    return [by_label[label] for label in labels] if has_all else values


def _is_one_hot(classes: list[Any]) -> bool:
    """As lists of regions, such rows would all be in regions 0 and 1."""
    if not all(map(is_list, classes)) or len({len(each) for each in classes}) != 1:
        return False
    marks = {cell_text(mark) for each in classes for mark in each}
    return len(classes[0]) > 1 and marks <= {"0", "1", "False", "True"}


def _add_classes(cells: Cells, classes: Any, options: dict[str, Any]) -> None:
    if options.get("transpose"):
        raise _native.Error("with transpose=True, classes must name a row of the table")
    if hasattr(classes, "items"):
        raise _native.Error("the labels of classes are not those of the table's rows; give each "
                            "row its own, or give a list in the table's order")
    classes = list(items_of("classes", classes))
    if _is_one_hot(classes):
        raise _native.Error("classes is a matrix of 0 and 1; give each row its class, or a list of "
                            "its regions, as in [row.nonzero()[0] for row in matrix]")
    if any(map(is_list, classes)):
        classes = [list_text(each if is_list(each) else [each], quoted=True) for each in classes]
    if cells.header is None and options.get("header") and len(classes) == cells.rows - 1:
        classes.insert(0, "class")
    if len(classes) != cells.rows:
        raise _native.Error(f"there are {len(classes)} classes for {cells.rows} rows; "
                            "give one for each")
    cells.add_column(len(cells.columns), "class", column_of("classes", classes))
    options["class_column"] = f"@{len(cells.columns)}"


def _add_index(cells: Cells, options: dict[str, Any]) -> None:
    index = cells.index
    if index is None or "name_column" in options or (index.name is None and
                                                     index.dtype.kind in "iu"):
        return
    cells.add_column(0, label_text(index.name), column_of("the index", [*map(label_text, index)]))
    if not options.get("transpose"):
        options["name_column"] = "@1"


def _by_column_name(cells: Cells, costs: Any) -> Any:
    """Where columns have no headings, a whole number is a column's place."""
    if cells.header is not None or not hasattr(costs, "items"):
        return costs
    return {f"column {key + 1}" if hasattr(key, "__index__") else key: cost
            for key, cost in costs.items()}


def _name_columns(cells: Cells, options: dict[str, Any]) -> None:
    """A number is a column's label, or where there are none its place from 0."""
    def name(column: Any) -> str:
        by_place = cells.header is None and hasattr(column, "__index__")
        return f"@{column + 1}" if by_place else cell_text(column)

    for option in "name_column", "weight_column", "class_column", "ignore":
        value = options.get(option)
        if value is not None:
            many = hasattr(value, "__iter__") and not isinstance(value, str)
            options[option] = [name(column) for column in value] if many else name(value)


def _names_a_column(value: Any) -> bool:
    return isinstance(value, str) or (value is not None and not hasattr(value, "__iter__"))


def from_table(rows: Any, *, weights: Any = None, costs: Any = None, classes: Any = None,
               **options: Any) -> Instance:
    """Read a table in memory by the rules for a file: a row is a scenario, and a column a test.

    Args:
        rows: A DataFrame, an array, a list of rows, a list of dicts, or a dict of columns. A
            DataFrame's index names the scenarios, unless it is only their numbers.
        weights: A prior for each row, a dict or Series by label, or the name of a column.
        costs: A cost for each test, or a dict or Series by name.
        classes: A class for each row, or the name of a column. Only the class need be found.
            A row may have a list of them, which are regions: any one that holds it will do.
        options: As for `load`. Arrays and lists of rows have no header unless header=True.
    """
    cells = cells_of(rows, ragged=bool(options.get("items")))
    _add_index(cells, options)
    if _names_a_column(weights):
        options["weight_column"] = weights
    else:
        options["weights"] = (weights if options.get("transpose")
                              else _in_order_of_rows(cells, weights))
    if _names_a_column(classes):
        options["class_column"] = classes
    elif classes is not None:
        _add_classes(cells, _in_order_of_rows(cells, classes), options)
    _name_columns(cells, options)
    settings = reading_settings({**options, "costs": _by_column_name(cells, costs)})
    return Instance(_native.from_table(cells.header, cells.columns, cells.rows, settings))
