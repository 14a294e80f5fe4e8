"""Plots and drawings whose coordinates are SymPy expressions. Colours come from `style`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

from jointsym.interactive.tree import Words
from jointsym.style import INK, RED

Point = tuple[Any, Any]


@dataclass(frozen=True)
class Shape:
    """A line through `points`, or an area if it has a `fill`. It has a gap where a value is NaN.

    `dash` gives the lengths of dashes and gaps in pixels. `heads` is the number of arrowheads.
    """

    points: Sequence[Point]
    colour: str | None = INK
    _: KW_ONLY
    width: float = 2
    dash: tuple[float, ...] = ()
    fill: str | None = None
    opacity: float = 1
    heads: int = 0
    legend: str = ""
    when: Any = True


@dataclass(frozen=True)
class Dot:
    """A marker of constant size."""

    at: Point
    fill: str = INK
    _: KW_ONLY
    legend: str = ""
    when: Any = True


@dataclass(frozen=True)
class Label:
    """Words at a point, or beside it: `side` (1, 0) is to the right, and (0, 1) is above."""

    at: Point
    words: Words | str
    side: tuple[int, int] = (0, 0)
    _: KW_ONLY
    when: Any = True


Mark = Shape | Dot | Label


@dataclass(frozen=True)
class Panel:
    """A plot of the ranges `x` and `y`. Without `axes`, their two names, it is drawn to scale."""

    title: str
    description: Words | str
    x: Point
    y: Point
    marks: Sequence[Mark]
    axes: tuple[str, str] | None = None


def box(corner: Point, opposite: Point, fill: str, **options: Any) -> Shape:
    """A filled rectangle with a thin outline."""
    (x0, y0), (x1, y1) = corner, opposite
    return Shape([corner, (x1, y0), opposite, (x0, y1)], width=0.8, fill=fill, **options)


def arrow(tail: Point, tip: Point, **options: Any) -> Shape:
    """A force."""
    return Shape([tail, tip], RED, heads=1, **options)


def dimension(start: Point, end: Point, words: Words | str, side: tuple[int, int]) -> list[Mark]:
    """A dimension line with its label on one `side`."""
    middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
    return [Shape([start, end], width=0.9, heads=2), Label(middle, words, side)]
