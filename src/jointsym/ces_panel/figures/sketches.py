"""Drawings of the specimens."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon, Rectangle

from jointsym import style
from jointsym.ces_panel.specimens import SPECIMENS, Specimen

Point = tuple[float, float]
PLATE = "#34495E"


def _box(axes: Axes, width: float, height: float, colour: str, at: Point = (0, 0)) -> None:
    corner = (at[0] - width / 2, at[1] - height / 2)
    axes.add_patch(Rectangle(corner, width, height, facecolor=colour, edgecolor="none"))


def _arrow(axes: Axes, start: Point, end: Point, label: str, at: Point, colour: str) -> None:
    axes.annotate("", end, start, arrowprops={"arrowstyle": "-|>", "color": colour, "lw": 1.6})
    axes.text(*at, label, color=colour, ha="center", va="center", fontsize=12)
    axes.update_datalim([start, end, at])


@style.styled
def frame() -> Figure:
    """The test frame with its forces, and the upper half of the panel as a free body."""
    specimen = SPECIMENS["JP-10"]
    l, h = specimen.span, specimen.height
    j_b, j_c = specimen.beam_steel.lever, specimen.column_steel.lever
    figure, (whole, half) = style.subplots(2, height=5.6, height_ratios=(3, 1.15))
    figure.get_layout_engine().set(hspace=0.08)

    _box(whole, l, specimen.beam_depth, style.CONCRETE)
    _box(whole, specimen.column_depth, h, style.CONCRETE)
    _box(whole, l, j_b, style.STEEL)
    _box(whole, j_c, h, style.STEEL)
    _box(whole, j_c, j_b, style.ORANGE)
    whole.text(0, 0, "panel", ha="center", va="center", fontsize=9.5)
    for sign in (-1, 1):
        whole.plot([-l / 2, l / 2], [sign * j_b / 2] * 2, "-", color=PLATE)
        whole.plot([sign * j_c / 2] * 2, [-h / 2, h / 2], "-", color=PLATE)
        x, y = sign * l / 2, sign * h / 2
        whole.plot([x, 0], [0, y], "o", color=style.INK, mfc="white", zorder=5)
        _arrow(whole, (sign * 480, y), (sign * 20, y), "$Q_c$", (sign * 570, y), style.RED)
        _arrow(whole, (x, sign * 450), (x, sign * 20), "$Q_b$", (x, sign * 530), style.RED)
        _arrow(
            whole, (0, y + sign * 220), (0, y + sign * 20), "$N$", (80, y + sign * 160), style.INK
        )
    style.dimension(whole, (-l / 2, -960), (l / 2, -960), "$l$", side=-1)
    style.dimension(whole, (1300, -h / 2), (1300, h / 2), "$h$")
    style.dimension(whole, (-700, -j_b / 2), (-700, j_b / 2), "$j_b$")
    style.dimension(whole, (-j_c / 2, 400), (j_c / 2, 400), "$j_c$")

    _box(half, j_c, j_b / 2, style.ORANGE, (0, j_b / 4))
    top = j_b / 2
    _arrow(half, (-330, top), (-j_c / 2, top), "$T$", (-360, top), style.BLUE)
    _arrow(half, (j_c / 2, top), (330, top), "$T$", (360, top), style.BLUE)
    _arrow(half, (50, top + 22), (-50, top + 22), "$Q_c$", (85, top + 30), style.RED)
    _arrow(half, (130, -20), (-130, -20), "$Q_p$", (180, -24), style.INK)
    half.text(0, top / 2, "upper half\nof the panel", ha="center", va="center")
    for axes in (whole, half):
        axes.margins(0.04, 0.06)
        style.sketch(axes)
    return figure


def _section(axes: Axes, specimen: Specimen) -> None:
    column, weak = specimen.column_steel, specimen.weak_axis_steel
    depth = specimen.column_depth
    zones = (
        ("C", specimen.column_width, "#F3F1EC"),
        ("B", specimen.beam_width, style.CONCRETE),
        ("A", column.width, "#CFC8BA"),
    )
    for (name, width, colour), inner in zip(zones, (*(z[1] for z in zones[1:]), 0), strict=True):
        if width > inner:
            _box(axes, depth, width, colour)
            axes.text(depth / 2 - 24, (width + inner) / 4, name, ha="center", va="center")
    _box(axes, column.lever, 7, style.BLUE)
    for sign in (-1, 1):
        _box(axes, column.flange.t, column.width, PLATE, (sign * column.lever / 2, 0))
        if weak:
            _box(axes, weak.width, 11, style.RED, (0, sign * weak.lever / 2))
    if weak or specimen.vertical_stiffener:
        _box(axes, 6, weak.lever - 11 if weak else column.width, PLATE)
    axes.set(xlim=(-210, 210), ylim=(-205, 205))
    axes.set_title(f"{specimen.name}: {depth:g} × {specimen.column_width:g} mm")
    style.sketch(axes)


@style.styled
def sections() -> Figure:
    """Horizontal sections through the four joints, with the beam running across the page."""
    figure, grid = style.subplots(2, 2, height=5.4)
    for axes, specimen in zip(grid.flat, SPECIMENS.values(), strict=True):
        _section(axes, specimen)
    names = {"web": style.BLUE, "weak-axis flanges": style.RED, "other steel": PLATE}
    handles = [Rectangle((0, 0), 1, 1, color=colour) for colour in names.values()]
    figure.legend(handles, names, loc="outside lower center", ncols=3)
    return figure


@style.styled
def diagonals() -> Figure:
    """A sheared panel with its two gauges."""
    figure, axes = style.subplots(height=2.7)
    corners = np.array([(0, 0), (1.05, 0), (1.05, 1), (0, 1)])
    sheared = corners + np.outer(corners[:, 1], (0.22, 0))
    axes.add_patch(Polygon(corners, fill=False, edgecolor=style.GREY, linestyle="--"))
    axes.add_patch(Polygon(sheared, facecolor=style.ORANGE, alpha=0.25))
    axes.add_patch(Polygon(sheared, fill=False, edgecolor=style.INK))
    axes.plot(*sheared[[0, 2]].T, "-o", color=style.BLUE)
    axes.plot(*sheared[[1, 3]].T, "-.s", color=style.RED)
    axes.text(1.33, 0.97, r"longer by $\delta_1$", color=style.BLUE, va="center")
    axes.text(1.13, 0.03, r"shorter by $\delta_2$", color=style.RED, va="center")
    axes.text(0.085, 0.85, r"$\gamma_p$", ha="center", fontsize=12)
    style.dimension(axes, (0, -0.1), (1.05, -0.1), "$j_c$", side=-1)
    style.dimension(axes, (-0.1, 0), (-0.1, 1), "$j_b$", side=-1)
    axes.set(xlim=(-0.4, 2.0), ylim=(-0.28, 1.06))
    style.sketch(axes)
    return figure
