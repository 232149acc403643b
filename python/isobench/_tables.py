"""From the ways that Python holds a table to the cells that a file would hold."""
from __future__ import annotations

import re
from array import array
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any, Iterable, Mapping

from ._native import Error

# The distinct texts, and for each row the number of one, as packed C ints.
Column = tuple[list[str], bytes]


@dataclass
class Cells:
    """A table, by columns."""
    header: list[str] | None
    columns: list[Column]
    index: Any = None  # a DataFrame's

    @property
    def rows(self) -> int:
        return len(self.columns[0][1]) // array("i").itemsize if self.columns else 0

    def add_column(self, place: int, heading: str, column: Column) -> None:
        if self.header is not None:
            self.header.insert(place, heading)
        self.columns.insert(place, column)


def is_list(value: Any) -> bool:
    return isinstance(value, (list, tuple, set, frozenset)) or getattr(value, "ndim", 0) > 0


def list_text(values: Any, quoted: bool = False) -> str:
    """Quotes the items if any of them could be taken for a list itself."""
    texts = [*map(cell_text, values)]
    if isinstance(values, (set, frozenset)):
        texts.sort()
    marks = r"[,;/|&]| or " if len(texts) > 1 else r"[,;/|& ]"
    if quoted or any(re.search(marks, text) for text in texts):
        texts = ['"' + re.sub(r'(["\\])', r"\\\1", text) + '"' for text in texts]
    return "[" + ", ".join(texts) + "]"


def cell_text(value: Any) -> str:
    """As a CSV file would have it. Whatever stands for a missing value is an empty cell."""
    if isinstance(value, str):
        return value
    if isinstance(value, bytes):
        return value.decode(errors="replace")
    if is_list(value):
        return list_text(value)
    text = str(value)
    if text in ("None", "nan", "<NA>", "NaT"):
        return ""
    # Pandas turns whole numbers into floats where a column has a gap.
    return text[:-2] if text.endswith(".0") else text


def items_of(what: str, values: Any) -> Iterable[Any]:
    if isinstance(values, (str, bytes, Mapping)) or not hasattr(values, "__iter__"):
        raise Error(f"{what} must be a list, not a {type(values).__name__}")
    items: Iterable[Any] = values.tolist() if hasattr(values, "tolist") else values
    return items


def column_of(what: str, values: Any) -> Column:
    """Of an array or a Series, only the distinct values become texts."""
    kind = getattr(getattr(values, "dtype", None), "kind", "O")
    if kind in "biuf" and hasattr(values, "factorize"):
        codes, distinct = values.factorize()  # a missing value gets -1
        return ["", *map(cell_text, distinct.tolist())], (codes + 1).astype("intc").tobytes()
    if kind in "biufUS" and values.ndim == 1 and not hasattr(values, "mask"):
        import numpy
        values = numpy.ascontiguousarray(values)
        distinct = numpy.unique(values)
        codes = distinct.searchsorted(values)
        return [*map(cell_text, distinct.tolist())], codes.astype("intc").tobytes()
    texts = [value if type(value) is str else cell_text(value) for value in items_of(what, values)]
    return texts, array("i", range(len(texts))).tobytes()


def label_text(value: Any) -> str:
    return " / ".join(map(cell_text, value)) if isinstance(value, tuple) else cell_text(value)


def _from_rows(rows: list[Any], ragged: bool) -> Cells:
    rows = [list(items_of("each row", row)) for row in rows]
    for number, row in enumerate(rows):
        if len(row) != len(rows[0]) and not ragged:
            raise Error(f"row {number} has {len(row)} cells, but row 0 has {len(rows[0])}; "
                        "fill gaps with None, or add items=True")
    return Cells(None, [column_of("a column", column) for column in zip_longest(*rows)])


def _by_labels(table: Any) -> Cells:
    """Series are matched by their labels, as pandas does."""
    import pandas
    try:
        return cells_of(pandas.DataFrame(table))
    except (ValueError, TypeError, pandas.errors.InvalidIndexError) as error:
        raise Error(f"the table's Series cannot be matched by their labels: {error}") from None


def cells_of(table: Any, ragged: bool = False) -> Cells:
    """From a DataFrame, an array, a list of rows, a list of dicts, or a dict of columns."""
    if hasattr(table, "iloc") and table.ndim == 2:
        # Pandas invents these headings where a file has none.
        header = [re.sub(r"^Unnamed: \d+$", "", label_text(name)) for name in table.columns]
        columns = [column_of("a column", each) for _, each in table.items()]
        return Cells(header, columns, table.index)
    if getattr(getattr(table, "dtype", None), "names", None):
        table = {name: table[name] for name in table.dtype.names}
    if isinstance(table, Mapping) and any(hasattr(each, "iloc") for each in table.values()):
        return _by_labels(table)
    if isinstance(table, Mapping):
        return Cells([label_text(name) for name in table],
                     [column_of(f"column {name!r}", table[name]) for name in table])
    if getattr(table, "ndim", 0) == 2 and type(table).__name__ == "ndarray":
        return Cells(None, [column_of("a column", column) for column in table.T])
    rows = list(items_of("the table", table))
    if any(hasattr(row, "iloc") for row in rows) and not ragged:
        return _by_labels(rows)
    if rows and all(isinstance(row, Mapping) for row in rows):
        names = list({name: None for row in rows for name in row})
        return cells_of({name: [row.get(name) for row in rows] for name in names})
    return _from_rows(rows, ragged)
