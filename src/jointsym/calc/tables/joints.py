"""A grid's rows as arrays of inputs, with what is wrong in each."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from jointsym.calc import units
from jointsym.calc.inputs import Reading, implausible, read
from jointsym.calc.numerals import Marks, plain
from jointsym.calc.tables.grid import Grid, Row, inputs_in, is_blank
from jointsym.calc.tables.layout import Column, Layout, cell_at
from jointsym.model import Input, Model

_ORDINARY = re.compile(r"\d+(\.\d{1,2}|\.\d{4,})?", re.ASCII)  # the same under any marks


@dataclass
class Joints:
    """The rows that hold joints. `errors` and `warnings` go by the index into `rows`."""

    rows: list[int]
    marks: Marks
    inputs: dict[str, Any] = field(default_factory=dict)
    errors: dict[int, str] = field(default_factory=dict)
    warnings: dict[int, list[str]] = field(default_factory=lambda: defaultdict(list))


def joints_in(
    grid: Grid, layout: Layout, model: Model, fixed: Mapping[str, Reading], marks: Marks | None
) -> Joints:
    """Read every input's column. Without `marks`, the table's own numbers must show them."""
    indices = _joint_rows(grid, layout, model)
    rows = [grid.rows[index] for index in indices]
    numeric = [c for name, c in layout.columns.items() if model.by_name[name].unit is not None]
    joints = Joints(indices, marks or _marks(rows, numeric, grid))
    if grid.worksheet is None:
        _check_widths(rows, grid, layout, joints)
    for name, item in model.by_name.items():
        if name in layout.columns:
            default = model.defaults.get(name)
            values, numbers = _column(rows, layout.columns[name], item, default, joints)
        else:
            given = fixed.get(name) or Reading(model.defaults[name], model.defaults[name], "")
            values, numbers = (np.full(len(rows), x) for x in (given.value, given.number))
        joints.inputs[name] = values
        for index, text in implausible(item, values, numbers).items():
            joints.warnings[index].append(text)
    return joints


def _joint_rows(grid: Grid, layout: Layout, model: Model) -> list[int]:
    """Pass over blank rows, repeats of the header, and rows that give no input at all."""
    heading = grid.rows[layout.header : layout.first]
    found, passed = [], []
    for index in range(layout.first, len(grid.rows)):
        row = grid.rows[index]
        if not row or row in heading:
            continue
        cells = (cell_at(row, column) for column in layout.columns.values())
        first = next((cell for cell in cells if not is_blank(cell)), None)
        if first is None and len(row) > 1:
            passed.append(grid.lines[index])
            continue
        if isinstance(first, str) and first[0].isalpha() and _is_header(row, layout, model):
            raise ValueError(
                f"line {grid.lines[index]} is a second header, unlike the first: "
                "put each table in a file of its own"
            )
        found.append(index)
    if passed:
        grid.notes.append(f"{len(passed)} rows give no input, the first at line {passed[0]}")
    if not found:
        raise ValueError(
            f"there are no joints below the header at line {grid.lines[layout.header]}"
        )
    return found


def _is_header(row: Row, layout: Layout, model: Model) -> bool:
    has_number = any(
        isinstance(c, int | float) or (isinstance(c, str) and c.isdigit()) for c in row
    )
    return not has_number and 2 * len(inputs_in(row, model)) > len(layout.columns)


def _marks(rows: list[Row], columns: list[Column], grid: Grid) -> Marks:
    cells = (cell_at(row, column) for column in columns for row in rows)
    # Digits aside, a table has few distinct spellings.
    shapes = str.maketrans("23456789", "1" * 8)
    texts = {
        cell.translate(shapes) for cell in cells if isinstance(cell, str) and not cell.isdigit()
    }
    return Marks.shown_by(texts, grid.delimiter if grid.worksheet is None else "")


def _check_widths(rows: list[Row], grid: Grid, layout: Layout, joints: Joints) -> None:
    """A stray or a lost delimiter moves every later cell into the wrong column."""
    width, widths = len(grid.rows[layout.header]), set(map(len, rows))
    last_input = max(column.position for column in layout.columns.values())
    for index, row in enumerate(rows if widths != {width} else ()):
        counts = f"the row has {len(row)} cells and the header has {width}"
        if len(row) > width:
            padded = len(widths) == 1 or last_input == width - 1
            if not (padded and all(map(is_blank, row[width:]))):
                stray = f"look for a stray {grid.delimiter!r}, such as a decimal mark"
                joints.errors[index] = f"column {width + 1}: {counts}: {stray}"
        elif last_input < len(row) < width and any(grid.rows[layout.header][len(row) :]):
            joints.warnings[index].append(f"{counts}: check that none is left out")


def _column(
    rows: list[Row], column: Column, item: Input, default: Any, joints: Joints
) -> tuple[Any, Any]:
    """The values in N and mm, and the numbers as typed. A bad cell is NaN, and an error."""
    scale = 1.0 if item.unit is None else units.factor(column.unit, item.unit)
    values: list[Any] = []
    numbers: list[float] = []
    for index, row in enumerate(rows):
        cell = cell_at(row, column)
        if item.unit is not None and type(cell) is str and _ORDINARY.fullmatch(cell):
            number = float(cell)
            value = number * scale
        else:
            try:
                value, number = _unusual(cell, column, item, default, joints.marks)
            except (ValueError, OverflowError) as error:
                value = number = np.nan
                joints.errors.setdefault(index, f"{column}: {error}")
        values.append(value)
        numbers.append(number)
    return np.array(values, dtype=object if item.unit is None else float), np.array(numbers)


def _unusual(cell: Any, column: Column, item: Input, default: Any, marks: Marks) -> Any:
    if is_blank(cell):
        if default is None:
            raise ValueError("the cell is empty")
        return default, default
    if isinstance(cell, str) and plain(cell).startswith("="):
        raise ValueError("a formula without a saved value is not evaluated: give its value")
    return read(item, cell, marks, column.unit)[:2]
