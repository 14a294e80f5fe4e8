"""Yield-line mechanisms on plates and shells: regions and lines in, jumps and work out."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import sympy as sp

from jointsym.plasticity import shell
from jointsym.plasticity.surfaces import AT_REST, Point, Surface, Velocity
from jointsym.symbolic import symbol
from jointsym.symbolic.proof import has_counterexample

_FRACTION = symbol("tau", r"\tau", "fraction of the way along a straight yield line", at_least=0)


class Jump(NamedTuple):
    """What changes across a line. Rotation is the jump in the slope of w: negative on a ridge."""

    opening: sp.Expr
    sliding: sp.Expr
    rotation: sp.Expr


Law = Callable[[Jump], sp.Expr]
"""Plastic work per unit length of line. Doubling the jump must double the work."""


def johansen(sagging: Any, hogging: Any = None) -> Law:
    """A slab's hinge, with these plastic moments per unit length; w points along the load."""

    def work(jump: Jump) -> sp.Expr:
        if jump.opening != 0 or jump.sliding != 0:
            raise ValueError("a Johansen hinge only rotates, but this line opens or slides")
        if hogging is None:
            return sagging * sp.Abs(jump.rotation)
        return sagging * sp.Max(-jump.rotation, 0) + hogging * sp.Max(jump.rotation, 0)

    return work


def sandwich(lever: Any) -> Law:
    """A von Mises sandwich shell, with work in units of N_0. `lever` is M_0/N_0."""
    return lambda jump: shell.line_work(*jump, lever)


@dataclass(frozen=True)
class Line:
    """A yield line: `path` as `span` = (parameter, start, end) runs from start up to end.

    `left` and `right` name the regions on either hand as one walks along it, with the first
    coordinate drawn to the right and the second upward. None is the part that stays at rest.
    """

    left: str | None
    right: str | None
    path: Point
    span: tuple[sp.Symbol, Any, Any]

    @classmethod
    def straight(cls, left: str | None, right: str | None, start: Point, end: Point) -> Line:
        """The line from `start` to `end`."""
        first, second = (p + _FRACTION * (q - p) for p, q in zip(start, end, strict=True))
        return cls(left, right, (first, second), (_FRACTION, 0, 1))

    @property
    def tangent(self) -> Point:
        """The derivative of the path; its length is the line's length per unit of parameter."""
        first, second = (sp.diff(coordinate, self.span[0]) for coordinate in self.path)
        return first, second


@dataclass(frozen=True)
class Mechanism:
    """Regions with their velocities, and the lines between them. A torn line is refused."""

    surface: Surface
    regions: Mapping[str, Velocity]
    lines: Mapping[Any, Line]

    def __post_init__(self) -> None:
        for name, line in self.lines.items():
            for side in (line.left, line.right):
                if side is not None and side not in self.regions:
                    raise ValueError(f"line {name} borders {side!r}, which is not a region")
            if has_counterexample(self.tear(name)):
                raise ValueError(f"line {name} tears: w jumps across it by {self.tear(name)}")

    def _difference(self, line: Line) -> Velocity:
        left, right = (AT_REST if s is None else self.regions[s] for s in (line.left, line.right))
        return Velocity(*(sp.sympify(r - l) for r, l in zip(right, left, strict=True)))

    def tear(self, name: Hashable) -> sp.Expr:
        """The jump in w across a line, which must be zero."""
        return self.surface.at(self._difference(self.lines[name]).w, self.lines[name].path)

    def jump(self, name: Hashable, tangent: Point | None = None) -> Jump:
        """Subtract the two regions' velocities, and project across and along the line.

        `tangent` stands in for the line's unit tangent, to keep it as a pair of symbols.
        """
        line = self.lines[name]
        if tangent is None:
            length = sp.sqrt(sum(part**2 for part in line.tangent))
            tangent = (line.tangent[0] / length, line.tangent[1] / length)
        u, v, w = self._difference(line)
        slopes = (w.diff(coordinate) for coordinate in self.surface.coordinates)
        u, v, w_p, w_q = (self.surface.at(part, line.path) for part in (u, v, *slopes))
        t_p, t_q = tangent
        return Jump(u * t_q - v * t_p, u * t_p + v * t_q, w_p * t_q - w_q * t_p)

    def work(self, name: Hashable, law: Law) -> sp.Expr:
        """The plastic work of one line: an `Integral`, unless it is uniform along the line."""
        line = self.lines[name]
        parameter, start, end = line.span
        # Work is proportional to the jump, so the unscaled tangent brings in the length.
        jump = self.jump(name, line.tangent)
        density = law(Jump(*(p if p.has(parameter) else sp.factor(p) for p in jump)))
        return (
            sp.Integral(density, line.span) if density.has(parameter) else density * (end - start)
        )

    def total_work(self, law: Law) -> sp.Expr:
        """The plastic work of all the lines."""
        return sp.Add(*(self.work(name, law) for name in self.lines))
