"""Reading and writing .xlsx workbooks."""

from __future__ import annotations

import io
import math
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import closing
from typing import Any, BinaryIO

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

from jointsym.calc.tables.grid import MOST_BYTES, MOST_LINES, Grid, Row, best_header
from jointsym.calc.tables.progress import Progress
from jointsym.model import Model
from jointsym.names import quoted, suggestion

MOST_UNPACKED = 5 * MOST_BYTES


class _Refusal(ValueError):
    """One of our own messages, as opposed to the library's."""


def read(data: bytes, model: Model, worksheet: str | None, progress: Progress) -> Grid:
    """The cells of the worksheet that has the joints. A formula gives the value saved with it."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which we do not use
            return _read(data, model, worksheet, progress)
    except _Refusal:
        raise
    except Exception as error:  # a damaged file can fail anywhere in the library
        raise ValueError(f"the file is not a readable .xlsx workbook ({error})") from None


def _read(data: bytes, model: Model, worksheet: str | None, progress: Progress) -> Grid:
    if sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist()) > MOST_UNPACKED:
        raise _Refusal(f"the workbook unpacks to over the limit of {MOST_UNPACKED // 10**6:,} MB")
    with closing(_opened(data, saved_values=False)) as book:
        grid = Grid(worksheet=_chosen(book, model, worksheet), encoding="utf-8-sig")
        for line, row in enumerate(progress.over(_rows(book[grid.worksheet]), "read"), start=1):
            if line > MOST_LINES:
                raise _Refusal(f"the worksheet has more than the limit of {MOST_LINES:,} rows")
            grid.add(row, line)
    if any(_is_formula(cell) for row in grid.rows for cell in row):
        with closing(_opened(data, saved_values=True)) as book:
            saved = progress.over(book[grid.worksheet].iter_rows(), "read")
            for row, cells in zip(grid.rows, saved, strict=False):
                _fill_in(row, cells)
        grid.rows = [
            row if any(cell not in (None, "") for cell in row) else () for row in grid.rows
        ]
    return grid


def _opened(data: bytes, saved_values: bool) -> Any:
    book = openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=saved_values, keep_links=False
    )
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some programs record them wrongly
    return book


def _rows(sheet: Any) -> Iterator[list[Any]]:
    for values in sheet.iter_rows(values_only=True):
        row = list(values)
        while row and row[-1] is None:
            row.pop()
        yield row


def _is_formula(cell: Any) -> bool:
    return cell.startswith("=") if isinstance(cell, str) else hasattr(cell, "ref")


def _fill_in(row: Any, saved: Any) -> None:
    """Put each formula's saved value in its place. One that has none stays, as text."""
    for index, cell in enumerate(row):
        if _is_formula(cell):
            if saved[index].value is not None or saved[index].data_type == "str":
                row[index] = saved[index].value
            else:
                row[index] = str(getattr(cell, "text", cell))


def _chosen(book: Any, model: Model, wanted: str | None) -> str:
    names = [sheet.title for sheet in book.worksheets]
    if wanted is not None:
        if wanted not in names:
            raise _Refusal(f"there is no worksheet {quoted(wanted)}: {suggestion(wanted, names)}")
        return wanted
    visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    counts = {sheet.title: best_header(_rows(sheet), model)[0] for sheet in visible}
    most = max(counts.values())
    likely = [name for name, count in counts.items() if 2 * count > most or count == most]
    if len(likely) > 1 and most:
        listed = ", ".join(map(quoted, likely))
        raise _Refusal(f"the worksheets {listed} all hold joints: choose one with --worksheet")
    return likely[0]


def write(stream: BinaryIO, rows: Iterable[Row], worksheet: str) -> None:
    """A new workbook of one worksheet, in which a text is never a formula."""
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet(worksheet)

    def cell(value: Any) -> Any:
        if isinstance(value, float) and not math.isfinite(value):
            value = str(value)
        if not isinstance(value, str):
            return value
        text = ILLEGAL_CHARACTERS_RE.sub("\ufffd", value)
        if not text.startswith(("=", "#")):
            return text or None
        made = WriteOnlyCell(sheet, text)
        made.data_type = "s"
        return made

    try:
        for row in rows:
            sheet.append([cell(value) for value in row])
    finally:
        sheet.close()
    book.save(stream)
