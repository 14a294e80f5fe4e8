"""Flat slabs that fold into plane panels: the yield lines follow from the panels' corners."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import sympy as sp

from jointsym.plasticity.surfaces import Point, Velocity, plate
from jointsym.plasticity.yield_lines import Line, Mechanism
from jointsym.symbolic.proof import has_counterexample

_X, _Y = sp.symbols("x y", real=True, cls=sp.Dummy)


@dataclass(frozen=True)
class Slab(Mechanism):
    """A slab's mechanism. A uniform load does work equal to its intensity times `volume`."""

    volume: sp.Expr


def slab(
    points: Mapping[str, Point],
    panels: Iterable[str],
    deflections: Mapping[str, Any],
    clamped: Iterable[str] = (),
) -> Slab:
    """Fold a slab. Points have one-letter names; a panel lists its corners anticlockwise, 'ABE'.

    Points without a deflection stay at rest. Edges shared by two panels become yield lines, as do
    the `clamped` edges, such as 'AB'. Other edges turn freely.
    """
    panels, clamped = list(panels), list(clamped)
    unknown = set("".join([*panels, *clamped, *deflections])) - set(points)
    if unknown:
        raise ValueError(f"no point is named {', '.join(sorted(unknown))}")
    corner = {name: sp.Matrix([*point, deflections.get(name, 0)]) for name, point in points.items()}

    regions, volume, owner = {}, sp.S.Zero, dict[str, str]()
    for panel in panels:
        regions[panel], swept = _fold(panel, [corner[name] for name in panel])
        volume += swept
        for edge in map("".join, zip(panel, panel[1:] + panel[0], strict=True)):
            if owner.setdefault(edge, panel) != panel:
                raise ValueError(
                    f"panels {owner[edge]} and {panel} both run along {edge}: "
                    "list the corners of each anticlockwise"
                )
    for edge in clamped:
        if (edge in owner) == (edge[::-1] in owner):
            raise ValueError(f"the clamped edge {edge} is not an outer edge of a panel")

    lines: dict[str, Line] = {}
    for edge, panel in owner.items():
        back = edge[::-1]
        if back not in lines and (back in owner or edge in clamped or back in clamped):
            lines[edge] = Line.straight(panel, owner.get(back), points[edge[0]], points[edge[1]])
    return Slab(plate(_X, _Y), regions, lines, sp.factor(volume))


def _fold(name: str, corners: Sequence[sp.Matrix]) -> tuple[Velocity, sp.Expr]:
    """The plane through a panel's deflected corners, and the volume that the panel sweeps."""
    first = corners[0]
    normal, volume = sp.zeros(3, 1), sp.S.Zero
    for second, third in zip(corners[1:], corners[2:], strict=False):
        area = (second - first).cross(third - first) / 2
        normal += area
        volume += area[2] * (first[2] + second[2] + third[2]) / 3
    plan_area = sp.factor(normal[2])
    if plan_area.is_nonpositive:
        raise ValueError(f"panel {name} needs three or more corners, listed anticlockwise")
    if any(has_counterexample(normal.dot(corner - first)) for corner in corners):
        raise ValueError(f"panel {name} cannot stay plane with these deflections")
    slope_x, slope_y = (sp.factor(-normal[i] / plan_area) for i in (0, 1))
    w = first[2] + slope_x * (_X - first[0]) + slope_y * (_Y - first[1])
    return Velocity(sp.S.Zero, sp.S.Zero, w), volume
