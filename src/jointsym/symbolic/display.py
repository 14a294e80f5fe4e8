"""Equations and tables for notebooks, each with a form for the web, for print and for text."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import sympy as sp

from jointsym.symbolic.printing import latex, page_lines, pieces


class Displayed:
    """Anything that a notebook shows as mathematics."""

    def maths(self) -> Maths:
        raise NotImplementedError

    def _repr_html_(self) -> str:
        return "".join(line.html() for line in self.maths().lines)

    def _repr_latex_(self) -> str:
        rows = r" \\[4pt] ".join(line.latex() for line in self.maths().lines)
        return rf"$$\begin{{aligned}}{rows}\end{{aligned}}$$"

    def __repr__(self) -> str:
        return "\n".join(line.text for line in self.maths().lines)


@dataclass(frozen=True)
class Line:
    """One displayed row, as pieces of LaTeX between which it may wrap."""

    pieces: tuple[str, ...]
    tag: str
    text: str

    def html(self) -> str:
        spans = " ".join(
            rf"<span>\(\displaystyle {html.escape(piece)}\)</span>" for piece in self.pieces
        )
        tag = f'<span class="formula-tag">{html.escape(self.tag)}</span>' if self.tag else ""
        return f'<div class="formula"><div class="math formula-body">{spans}</div> {tag}</div>'

    def latex(self) -> str:
        tag = rf" \qquad \text{{{self.tag}}}" if self.tag else ""
        return "&" + r" \\ &".join(page_lines(list(self.pieces))) + tag


@dataclass(frozen=True, repr=False)
class Maths(Displayed):
    """Rows of displayed mathematics."""

    lines: tuple[Line, ...]

    def maths(self) -> Maths:
        return self


def equation(left: Any, right: Any, *, tag: str = "", relation: str = "=") -> Maths:
    """Display `left = right`. Each side is an expression, or LaTeX for a label."""
    *head, last = pieces(left)
    start = (*head, f"{last} {relation} {{}}")
    text = f"{left} {relation} {right}  {tag}".rstrip()
    if not isinstance(right, sp.Piecewise):
        return Maths((Line((*start, *pieces(right)), tag, text),))
    lines: list[Line] = []
    for value, condition in right.args:
        case = r"\text{otherwise}" if condition == sp.true else rf"\text{{if }} {latex(condition)}"
        row = (*start, *pieces(value), rf"\quad {case}")
        lines.append(Line(row, "" if lines else tag, f"{left} = {value}  if {condition}"))
    return Maths(tuple(lines))


def show(*items: Any) -> Maths:
    """Display formulas, equations and plain expressions, one below another."""
    lines: list[Line] = []
    for item in items:
        if isinstance(item, Displayed):
            lines += item.maths().lines
        elif isinstance(item, sp.Equality):
            lines += equation(item.lhs, item.rhs).lines
        else:
            lines.append(Line(tuple(pieces(item)), "", str(item)))
    return Maths(tuple(lines))


def number_text(value: Any, digits: int = 4) -> str:
    """A number to `digits` significant figures; whole numbers up to a billion in full."""
    if 10**digits <= abs(value) + 0.5 < 1e9:
        return f"{value:,.0f}"
    return f"{value + 0:.{digits}g}"


def markdown_text(text: str) -> str:
    """Plain text as MyST: nothing in it is markup, but a name such as m_c gets its subscript."""
    escaped = re.sub(r"([\\`*_\[\]<>${}()#])", r"\\\1", text)
    return re.sub(
        r"(?<![\w\\])([^\W\d_])\\_([^\W_]{1,5}(?:,Rd|,Ed|,ini)?)(?![\w]|\\_)",
        r"\1{sub}`\2`",
        escaped,
    )


class Table:
    """A table for a notebook. Cells are numbers, SymPy expressions or Markdown."""

    def __init__(self, header: Sequence[Any], rows: Iterable[Sequence[Any]]) -> None:
        self.header = tuple(header)
        self.rows = tuple(tuple(row) for row in rows)
        if any(len(row) != len(self.header) for row in self.rows):
            raise ValueError(f"every row needs {len(self.header)} cells, as the header has")

    def _repr_markdown_(self) -> str:
        head, *body = [[_cell(cell) for cell in row] for row in (self.header, *self.rows)]
        numeric = re.compile(r"[-+−–—]?[\d.,e+-]*%?")
        rule = [
            "--:" if all(numeric.fullmatch(row[i]) for row in body) else ":--"
            for i in range(len(head))
        ]
        return "\n".join(f"| {' | '.join(row)} |" for row in (head, rule, *body))

    __repr__ = _repr_markdown_


def _cell(value: Any) -> str:
    if isinstance(value, np.ndarray) and not value.ndim:
        value = value.item()
    if isinstance(value, sp.Basic):
        text = latex(value).strip().replace("|", r"\vert ")
        return rf"$\displaystyle {text}$" if r"\frac" in text else f"${text}$"
    if isinstance(value, float | np.floating):
        return number_text(value)
    return str(value).replace("|", r"\|").replace("\n", " ")
