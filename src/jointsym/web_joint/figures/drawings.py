"""The joint and its mechanism. Every displacement comes from the derived velocity fields."""

from __future__ import annotations

from typing import Any

import numpy as np
import sympy as sp
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Rectangle

from jointsym import style
from jointsym.style import BLUE, CONCRETE, GREY, INK, ORANGE, RED, SKY, STEEL, dimension
from jointsym.symbolic import lambdified
from jointsym.web_joint import symbols
from jointsym.web_joint.derivation import kinematics
from jointsym.web_joint.derivation.kinematics import TUBE, wall
from jointsym.web_joint.derivation.work import in_terms_of_b
from jointsym.web_joint.symbols import x

_FILL = {"I": SKY, "II": ORANGE, "III": "#7FCEB9"}
_BOUNDED_BY = {"I": (1, 3), "II": (3, 4), "III": (4, 5)}
_BADGE = {"boxstyle": "circle,pad=0.18", "fc": "white", "ec": INK, "lw": 0.8}


class _Shape:
    """One mechanism, in numbers."""

    def __init__(self, h: float, a: float, b: float, alpha: float, delta: float = 1) -> None:
        self.values = {
            symbols.h: h,
            symbols.a: a,
            symbols.b: b,
            symbols.alpha: alpha,
            symbols.delta: delta,
        }

    def __call__(self, expr: Any, **at: Any) -> Any:
        """An expression at these values of its remaining symbols, such as x and phi."""
        plain = in_terms_of_b(sp.sympify(expr)).xreplace(self.values)
        free = sorted(sp.sympify(plain).free_symbols, key=str)
        value = lambdified(free, plain)(*(at[s.name] for s in free))
        return np.broadcast_arrays(value, *at.values())[0].astype(float)

    def line(self, number: int, points: int = 21) -> tuple[Any, Any]:
        """x and φ along a yield line."""
        line = wall().lines[number]
        parameter, start, end = line.span
        along = {parameter.name: np.linspace(self(start), self(end), points)}
        return self(line.path[0], **along), self(line.path[1], **along)

    def patch(self, region: str) -> tuple[Any, Any]:
        """A grid of x and φ that covers one region."""
        (upper, angle), (lower, _) = (self.line(i, 9) for i in _BOUNDED_BY[region])
        return np.linspace(upper, lower, 5), np.tile(angle, (5, 1))

    def displaced(self, region: str, heights: Any, angles: Any) -> list[Any]:
        """Where points of a region go: height, sideways, and towards the beam."""
        moved = TUBE.position + TUBE.in_space(wall().regions[region])
        return [self(part, x=heights, phi=angles) for part in moved]


@style.styled
def joint(D_c: float = 400, t_c: float = 12, D_j: float = 560, t_w: float = 12) -> Figure:
    """Elevation and plan of the joint, to scale. The flanges and diaphragms are only indicated."""
    figure, (side, plan) = style.subplots(1, 2, height=3.3, width_ratios=(1.35, 1))
    outer, half, flange = D_c / 2, D_j / 2, D_j / 25
    top, end = half + 0.5 * outer, outer + 0.8 * D_j

    def box(axes: Any, x0: float, x1: float, y0: float, y1: float, colour: str) -> None:
        axes.add_patch(Rectangle((x0, y0), x1 - x0, y1 - y0, fc=colour, ec=INK, lw=0.6))

    box(side, -outer, outer, -top, top, STEEL)
    box(side, t_c - outer, outer - t_c, -top, top, CONCRETE)
    box(side, outer, end, -half, half, "#D5E0EA")
    for level in (half, -half - flange):
        box(side, -1.12 * outer, end, level, level + flange, STEEL)
    side.text(0, 0, "concrete", ha="center", va="center")
    side.text(outer + 0.2 * D_j, 0, "web", ha="center", va="center")
    side.text(0, half + 1.5 * flange, "diaphragm", ha="center", va="bottom", size=9.5)
    side.text(end, half + 1.5 * flange, "tension", ha="right", va="bottom", size=9.5)
    side.text(end, -half - 1.5 * flange, "compression", ha="right", va="top", size=9.5)
    dimension(side, (-1.3 * outer, -half), (-1.3 * outer, half), "$D_j$\n$=2H$", side=-1)
    turn = {"arrowstyle": "-|>", "color": RED, "lw": 2, "connectionstyle": "arc3,rad=-0.45"}
    side.annotate(
        "", (end - 0.3 * D_j, -0.6 * half), (end - 0.3 * D_j, 0.6 * half), arrowprops=turn
    )
    side.text(end - 0.13 * D_j, 0, "$M$", color=RED, va="center")

    plan.add_patch(Circle((0, 0), outer, fc=STEEL, ec=INK, lw=0.6))
    plan.add_patch(Circle((0, 0), outer - t_c, fc=CONCRETE, ec=INK, lw=0.6))
    box(plan, outer, 1.9 * outer, -t_w / 2, t_w / 2, STEEL)
    mean, arc = outer - t_c / 2, np.linspace(0, 0.7, 20)
    plan.plot([mean, 0, mean * np.cos(0.7)], [0, 0, mean * np.sin(0.7)], "-", color=INK, lw=0.7)
    plan.plot(0.45 * mean * np.cos(arc), 0.45 * mean * np.sin(arc), "-", color=INK, lw=0.7)
    plan.text(0.52 * mean, 0.12 * mean, r"$\phi$")
    plan.text(0.2 * mean, 0.42 * mean, "$R$")
    plan.text(1.5 * outer, t_w, "web, $t_w$", ha="center", va="bottom")
    plan.text(0, 1.05 * outer, "wall, $t_c$", ha="center", va="bottom")
    dimension(plan, (-mean, -1.15 * outer), (mean, -1.15 * outer), "$D_m = 2R$", side=-1)
    for axes, title in ((side, "elevation"), (plan, "plan at the web")):
        style.sketch(axes)
        axes.autoscale_view()
        axes.set_title(title, y=1.0, pad=4 if axes is side else 24)
    return figure


@style.styled
def unrolled(h: float = 1, a: float = 0.5, b: float = 0.55, alpha: float = 0.6) -> Figure:
    """The wall laid flat, with its regions and numbered yield lines."""
    figure, axes = style.subplots(height=4.2)
    shape = _Shape(h, a, b, alpha)
    for region, colour in _FILL.items():
        heights, angles = shape.patch(region)
        for side in (1, -1):
            axes.fill_between(side * angles[0], heights[0], heights[-1], color=colour, lw=0)
        across = 0.7 * alpha if region == "II" else 0.2 * alpha
        axes.text(
            -across, np.interp(across, angles[0], heights[2]), region, ha="center", va="center"
        )
    for number in wall().lines:
        heights, angles = shape.line(number)
        for side in (1, -1):
            axes.plot(side * angles, heights, "-", color=INK, lw=1.6)
        axes.text(angles[10], heights[10], number, ha="center", va="center", bbox=_BADGE)
    peak, pivot = h - a, b - h
    axes.plot([0, 0], [-h, h], ":", color=INK, lw=1)
    axes.fill_between([-alpha, alpha], -h, pivot, color=CONCRETE, lw=0)
    axes.text(0, (pivot - h) / 2, "held by the concrete", ha="center", backgroundcolor=CONCRETE)
    for name, point in {"P": (alpha, h), "Q": (0, peak), "R": (alpha, pivot)}.items():
        axes.plot(*point, "o", color=INK, ms=4)
        axes.annotate(name, point, (15, -2), textcoords="offset points", va="center")
    for low, high, name in ((peak, h, "$a$"), (pivot, peak, "$c$"), (-h, pivot, "$b$")):
        dimension(axes, (1.4 * alpha, low), (1.4 * alpha, high), name)
    axes.set(xlim=(-1.15 * alpha, 1.65 * alpha), ylim=(-h, 1.08 * h))
    axes.set(xlabel=r"angle round the tube, $\phi$", ylabel="height, $x$")
    axes.set_xticks([-alpha, 0, alpha], [r"$-\alpha$", "0 (web)", r"$\alpha$"])
    axes.set_yticks([-h, 0, h], ["$-h$", "0", "$h$"])
    axes.grid(False)
    return figure


@style.styled
def mechanism_in_space(h: float = 1, a: float = 0.5, b: float = 0.55, alpha: float = 0.6) -> Figure:
    """The displaced wall, seen from the side of the beam."""
    figure, axes = style.subplots(height=4.2, subplot_kw={"projection": "3d"})
    axes.computed_zorder = False
    shape = _Shape(h, a, b, alpha, delta=0.17)
    around = np.linspace(-np.pi, np.pi, 73)
    angles, heights = np.meshgrid(around, [-h, h])
    axes.plot_surface(np.cos(angles), np.sin(angles), heights, color="#EEF1F4", lw=0, shade=False)
    visible = np.linspace(-np.pi / 2, np.pi / 2, 19) - 0.6
    axes.plot(np.cos(around), np.sin(around), h, "-", color=GREY, lw=1)
    axes.plot(np.cos(visible), np.sin(visible), -h, "-", color=GREY, lw=1)
    for angle in visible:
        axes.plot(
            [np.cos(angle)] * 2,
            [np.sin(angle)] * 2,
            [-h, h],
            "-",
            color="#C4CBD2",
            lw=0.5,
            zorder=1,
        )
    for side in (1, -1):
        for region, colour in _FILL.items():
            up, across, out = shape.displaced(region, *shape.patch(region))
            face = {"color": colour, "shade": False, "ec": colour, "lw": 0.3, "zorder": 1.5}
            axes.plot_surface(out, side * across, up, **face)
        for number, region in {1: "I", 2: "II", 3: "I", 4: "III", 5: "III"}.items():
            up, across, out = shape.displaced(region, *shape.line(number))
            axes.plot(out, side * across, up, "-", color=INK, lw=1.3)
            if side < 0:
                label = {"ha": "center", "va": "center", "bbox": _BADGE, "zorder": 99}
                axes.text(out[10], -across[10], up[10], number, **label)
    up, _, out = shape.displaced("I", h - a, 0.0)
    axes.quiver(out, 0, up, 0.95, 0, 0, color=RED, lw=2.2, arrow_length_ratio=0.18, zorder=98)
    axes.text(out + 1.02, 0, up, "the web\npulls at Q", color=RED, va="center")
    axes.view_init(elev=14, azim=np.degrees(-0.6))
    axes.set(xlim=(-1, 1.5), ylim=(-1, 1.5), zlim=(-h, h))
    axes.set_box_aspect((2.5, 2.5, 2 * h), zoom=1.35)
    axes.set_axis_off()
    return figure


@style.styled
def web_gap(h: float = 1, a: float = 0.5, b: float = 0.55) -> Figure:
    """The velocity of the beam's end and of the wall, down the web."""
    figure, axes = style.subplots(height=3.3)
    shape = _Shape(h, a, b, alpha=0.6)
    beam = kinematics.beam_rotation() * (x - kinematics.PIVOT)
    strips = zip(kinematics.web_gap(), ("////", None, r"\\\\"), strict=True)
    for index, ((gap, low, high), hatch) in enumerate(strips):
        heights = np.array([shape(low), shape(high)])
        end, tube = shape(beam, x=heights), shape(beam - gap, x=heights)
        axes.fill_betweenx(heights, tube, end, fc="none", ec=GREY, hatch=hatch, lw=0)
        axes.plot(end, heights, "--", color=RED, label=None if index else "end of the beam")
        axes.plot(tube, heights, "-", color=BLUE, label=None if index else "wall of the tube")
    note: Any = {"arrowprops": {"arrowstyle": "->", "color": INK}, "ha": "center", "va": "center"}
    axes.annotate("web stretches", (0.7, h - 0.3 * a), (0.1, h - 1.1 * a), **note)
    axes.annotate("web shortens", (-0.12, 0.3 * b - h), (0.4, 0.7 * b - h), **note)
    axes.set_yticks([-h, b - h, h - a, h], ["$-h$", "pivot", "Q", "$h$"])
    axes.set(xlabel=r"velocity away from the column, over $\delta$", ylabel="height, $x$")
    axes.legend(loc="lower right")
    return figure
