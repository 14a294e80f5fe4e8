"""Drawings of the frame, the joint and the T-stub's mechanisms."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import product

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Rectangle

from jointsym import style
from jointsym.split_tee import symbols as s
from jointsym.split_tee.derivation.frame import ARM, moments
from jointsym.split_tee.derivation.t_stub import MECHANISMS
from jointsym.style import BLUE, GREY, INK, ORANGE, RED, STEEL, dimension

Point = tuple[float, float]


def _force(axes: Axes, tail: Point, head: Point, label: str) -> None:
    arrow = {"arrowstyle": "-|>", "color": RED, "lw": 1.6, "shrinkB": 0}
    axes.annotate(
        label, head, tail, arrowprops=arrow, color=RED, ha="center", va="center",
        annotation_clip=False,
    )  # fmt: skip
    axes.update_datalim([tail, head])


def _plate(axes: Axes, x: float, y: float, width: float, height: float, colour: str) -> None:
    axes.add_patch(Rectangle((x, y), width, height, facecolor=colour, edgecolor=INK, lw=0.6))


@style.styled
def frames() -> Figure:
    """The frame with one beam and with two, and their moment diagrams on the tension side."""
    figure, panels = style.subplots(1, 2, height=2.9, width_ratios=(5.9, 7.4), sharey=True)
    for axes, beams, title in zip(panels, (1, 2), ("one beam", "two beams"), strict=True):
        at = {s.P: 0.36, s.L_b: 6, s.L_c: 4, s.beams: beams}
        arm, half = float(ARM.subs(at)), at[s.L_c] / 2
        joint = float(moments()["joint"].subs(at))
        column = float(moments()["column"].subs(s.x, half).subs(at))
        shade = {"color": BLUE, "alpha": 0.25, "lw": 0}
        for side in (1, -1):
            axes.fill([0, -side * column, 0], [0, 0, -side * half], **shade)
        axes.plot([0, 0], [-half, half], "-", color=INK, lw=2.5)
        axes.plot([0, 0], [-half, half], "o", color=INK, mfc="white", ms=7)
        for side in (1, -1)[:beams]:
            axes.fill([0, 0, side * arm], [0, side * joint, 0], **shade)
            axes.plot([0, side * arm], [0, 0], "-", color=INK, lw=2.5)
            axes.plot(side * 0.24, 0, "o", color=INK, mfc=ORANGE, ms=9)
            _force(axes, (side * arm, side * 1.4), (side * arm, 0), "$P$")
        axes.text(0.3, -0.65, "$K_j$")
        axes.text(-0.85, 0.95, "$M_j$", color=BLUE)
        axes.set_title(title)
        style.sketch(axes)
    dimension(panels[0], (0, -2.5), (arm, -2.5), "$L_b/2$", -1)
    dimension(panels[0], (-1.4, -half), (-1.4, half), "$L_c$", -1)
    panels[0].set(xlim=(-2.4, 3.5), ylim=(-3.2, 2.4))
    panels[1].set(xlim=(-3.7, 3.7))
    return figure


@style.styled
def joint(values: Mapping[str, float]) -> Figure:
    """One joint to scale, from the `values` of a result: its side, and a tee on the column."""
    figure, (side, face) = style.subplots(1, 2, height=3.2, width_ratios=(1.75, 1))
    _side_view(side, values)
    _face_view(face, values)
    for axes, title in ((side, "side view"), (face, "a tee, seen from the beam")):
        axes.set_title(title)
        axes.autoscale_view()
        style.sketch(axes)
    return figure


def _side_view(axes: Axes, v: Mapping[str, float]) -> None:
    top, gap = v["z"] / 2 + 0.75 * v["h_t"], v["t_ft"] + v["h_t"] / 4
    bolts = gap + v["e_s"] + v["p_s"] * np.arange(v["n_s"] / 2)
    tip = bolts[-1] + v["e_s"]
    end = tip + v["h_b"] / 6
    _plate(axes, -v["h_c"], -top, v["h_c"], 2 * top, "#E9EEF2")
    _plate(axes, gap, -v["h_b"] / 2, end - gap, v["h_b"], "#E9EEF2")
    for left in (-v["h_c"], -v["t_fc"]):
        _plate(axes, left, -top, v["t_fc"], 2 * top, STEEL)
    for sign in (1, -1):
        y = sign * v["z"] / 2
        _plate(axes, gap, sign * v["h_b"] / 2, end - gap, -sign * v["t_fb"], STEEL)
        _plate(axes, 0, y - v["t_s"] / 2, tip, v["t_s"], ORANGE)
        _plate(axes, 0, y - v["h_t"] / 2, v["t_ft"], v["h_t"], ORANGE)
        rows = [y - v["p"] / 2, y + v["p"] / 2]
        axes.hlines(rows, -v["t_fc"] - v["d"], v["t_ft"] + v["d"], INK, lw=2.5)
        axes.vlines(bolts, y - sign * (v["t_fb"] + v["d"]), y + sign * v["d"], INK, lw=2.5)
        near, far = (-0.15 * v["h_c"], y), (-0.8 * v["h_c"], y)
        _force(axes, *((far, near) if sign > 0 else (near, far)), "")
        axes.text(-v["h_c"] / 2, y + 15, "$F$", color=RED, ha="center")
    axes.text(-v["h_c"] / 2, 0, "column", ha="center", va="center")
    axes.text((gap + end) / 2, 0, "beam", ha="center", va="center")
    axes.text(bolts.mean(), -v["z"] / 2 - 2 * v["d"], "$n_s$ bolts", ha="center", va="top")
    above = v["z"] / 2 + 2 * v["d"]
    dimension(axes, (bolts[-1], above), (tip, above), "$e_s$")
    if len(bolts) > 1:
        dimension(axes, (bolts[0], above), (bolts[1], above), "$p_s$")
    dimension(axes, (end + 30, -v["z"] / 2), (end + 30, v["z"] / 2), "$z$")


def _face_view(axes: Axes, v: Mapping[str, float]) -> None:
    x, y, edge = v["b_t"] / 2, v["h_t"] / 2, v["b_c"] / 2
    _plate(axes, -edge, -2 * y, 2 * edge, 4 * y, "#E9EEF2")
    axes.vlines([-v["t_wc"] / 2, v["t_wc"] / 2], -2 * y, 2 * y, GREY, "--", lw=0.7, zorder=0.9)
    _plate(axes, -x, -y, 2 * x, 2 * y, ORANGE)
    _plate(axes, -x, -v["t_s"] / 2, 2 * x, v["t_s"], "#F6D58C")
    across, along = (-v["g"] / 2, v["g"] / 2), (-v["p"] / 2, v["p"] / 2)
    for centre in product(across, along):
        axes.add_patch(Circle(centre, v["d"] / 2, color=INK))
    dimension(axes, (across[0], y + 20), (across[1], y + 20), "$g$")
    dimension(axes, (-x, -y - 20), (x, -y - 20), "$b_t$", -1)
    dimension(axes, (edge + 20, along[0]), (edge + 20, along[1]), "$p$")
    dimension(axes, (-edge - 20, -y), (-edge - 20, y), "$h_t$", -1)


@style.styled
def mechanisms() -> Figure:
    """The four mechanisms, drawn from the lifts that the derivation uses."""
    figure, panels = style.subplots(2, 2, height=3.9)
    m, n, web, lift = 1.0, 0.8, 0.15, 0.4
    x = np.array([web, web + m, web + m + n])
    for axes, (name, lifts) in zip(panels.flat, MECHANISMS.items(), strict=True):
        y = lift * np.array([1, *(float(v.subs({s.m: m, s.n: n})) for v in lifts)])
        if y[2] < 0:
            y += 0.15 - y[2]  # long bolts hold the flange clear of its support
        hinges = ~np.isclose(np.diff([0, *np.diff(y) / np.diff(x)]), 0)
        _plate(axes, -2.15, -0.2, 4.3, 0.14, "#E9EEF2")
        flange = np.r_[-x[::-1], x], np.r_[y[::-1], y]
        axes.plot(*flange, "-", color=ORANGE, lw=5)
        axes.plot([0, 0], [y[0], y[0] + 0.45], "-", color=ORANGE, lw=6)
        for side in (1, -1):
            bolt = RED if lifts[0] != 0 else INK
            axes.plot([side * x[1]] * 2, [-0.3, y[1] + 0.22], "-", color=bolt, lw=2.5)
            axes.plot(side * x[:2][hinges], y[:2][hinges], "o", color=INK, mfc="white", ms=6)
            if y[2] == 0:
                _force(axes, (side * x[2], -0.8), (side * x[2], -0.05), "$Q$")
        _force(axes, (0, y[0] + 0.5), (0, y[0] + 1), "")
        axes.text(0.12, y[0] + 0.7, "$F$", color=RED)
        axes.set(title=name, xlim=(-2.3, 2.3), ylim=(-0.95, 1.9))
        style.sketch(axes)
    dimension(panels[0, 0], (x[0], 0.7), (x[1], 0.7), "$m$")
    dimension(panels[0, 0], (x[1], 0.7), (x[2], 0.7), "$n$")
    return figure
