"""Figures of the embedded beam. All but the tests are drawn from the model, for our own numbers."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from jointsym import style
from jointsym.embedded_beam import printed
from jointsym.embedded_beam import symbols as s
from jointsym.embedded_beam.capacity import axial_limits, evaluated
from jointsym.embedded_beam.derivation import parts, sums
from jointsym.embedded_beam.examples import example
from jointsym.embedded_beam.strips import by_strips
from jointsym.style import BLUE, CONCRETE, GREEN, GREY, INK, ORANGE, RED, STEEL, dimension, styled

Values = Mapping[str, Any]


def _box(axes: Axes, x: float, y: float, width: float, height: float, colour: str) -> None:
    axes.add_patch(Rectangle((x, y), width, height, fc=colour, ec=INK, lw=0.8))


def _arrow(axes: Axes, tail: tuple[float, float], tip: tuple[float, float], colour: str) -> None:
    arrow = {"arrowstyle": "-|>", "color": colour, "lw": 1.8, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", tip, tail, arrowprops=arrow, annotation_clip=False)
    axes.update_datalim([tail, tip])


@styled
def frame() -> Figure:
    """The T-shaped frame and a plan of its joint, not to scale."""
    figure, (side, plan) = style.subplots(1, 2, height=3.3, width_ratios=(1.25, 1))
    _box(side, -0.5, -1.8, 1, 3.6, CONCRETE)
    _box(side, -0.28, -1.8, 0.56, 3.6, STEEL)
    _box(side, -0.28, -0.35, 2.78, 0.7, STEEL)
    for sign in (1, -1):
        side.plot([0.4 * sign] * 2, [-1.8, 1.8], "--", color=INK, lw=1)
        side.plot(0, 1.8 * sign, "o", color=INK, mfc="white")
        _arrow(side, (0, 2.45 * sign), (0, 1.88 * sign), RED)
        side.text(0.12, 2.25 * sign, "$N$", color=RED, va="center")
    _arrow(side, (2.5, 1.2), (2.5, 0.35), RED)
    side.text(2.2, 1.0, "$P$", color=RED)
    dimension(side, (-0.75, -1.8), (-0.75, 1.8), "$h$", -1)
    dimension(side, (0, -0.75), (2.5, -0.75), "$L$", -1)
    dimension(side, (1.2, -0.35), (1.2, 0.35), "$D_b$")

    _box(plan, -0.5, -0.5, 1, 1, CONCRETE)
    _box(plan, -0.3, -0.15, 1.3, 0.3, STEEL)
    plan.plot([-0.3, 0.3], [0, 0], "-", color=INK, lw=2)
    plan.vlines([-0.3, 0.3], -0.24, 0.24, color=INK, lw=3)
    plan.plot(*(a.ravel() for a in np.meshgrid([-0.4, 0.4], [-0.4, 0.4])), "o", color=INK, ms=4)
    dimension(plan, (-0.5, -0.88), (0.5, -0.88), "$D_c$", -1)
    dimension(plan, (-0.4, -0.6), (0.4, -0.6), "$D_r$", -1)
    dimension(plan, (-0.3, 0.6), (0.3, 0.6), "$D_s$")
    dimension(plan, (-0.3, 0.88), (0.5, 0.88), "$a$")
    dimension(plan, (-0.6, -0.5), (-0.6, 0.5), "$b_c$", -1)
    dimension(plan, (0.7, -0.15), (0.7, 0.15), "$b_b$")
    for axes, title in ((side, "elevation"), (plan, "plan of the joint")):
        style.sketch(axes)
        axes.set_title(title, pad=16)
    return figure


@styled
def mechanism() -> Figure:
    """The paper's Figure 3: the forces on the embedded length at its strength, with N = 0."""
    figure, panels = style.subplots(3, 1, height=6.4)
    columns = {
        "(a) reinforced concrete": example(0),
        "(b) steel": example(1) | {"bearing": 1e-9},
        "(c) both: SRC": example(0.5),
    }
    for axes, (title, joint) in zip(panels, columns.items(), strict=True):
        at = evaluated(**joint | {"N": 0})
        style.sketch(axes)
        axes.set(xlim=(-1.05, 1.45), ylim=(-0.42, 0.42))
        axes.vlines([-0.5, 0.5], -0.42, 0.42, color=GREY, lw=0.8)
        _box(axes, 0.5 - at["beta"], -0.08, 0.75 + at["beta"], 0.16, STEEL)
        _arrow(axes, (1.25, 0.35), (1.25, 0.08), INK)
        axes.text(1.28, 0.25, "$P$")
        axes.text(0.6, -0.36, title)
        for side in (1, -1):
            _draw_forces(axes, at, side)
    for label, colour in (("concrete in bearing", ORANGE), ("bars", GREEN), ("steel", BLUE)):
        panels[0].plot([], [], "-", color=colour, lw=4, label=label)
    figure.legend(loc="outside lower center", ncols=3)
    return figure


def _draw_forces(axes: Axes, at: Values, side: int) -> None:
    """On the beam's underside (`side` 1) or top. An arrow towards the beam is a push."""
    face, number = -0.08 * side, 1 if side > 0 else 2
    if at["alpha"] > 1e-6:
        length = at[f"n_c{number}"] / at["alpha"]
        edge = 0.5 if side > 0 else 0.5 - at["beta"]
        _box(axes, edge, face, -side * length, -side * 0.07, ORANGE)
    # From the compressed side, each level of steel turns from pulling to pushing.
    flange, web = at["mu_f"] + at["mu_w"] / 4, at["mu_w"] / 2
    pieces = [
        (1, -flange, flange),
        (0, -web, web),
        (None, -2 * at["mu_r"], 0),
        (-1, -flange, flange),
    ]
    spare = at[f"n_s{number}"] - sum(least for _, least, _ in pieces)
    for level, least, most in pieces:
        force = least + np.clip(spare, 0, most - least)
        spare -= most - least
        rows = [(x * at["d_r"] / 2, force / 2, GREEN) for x in (1, -1)]
        for x, push, colour in (
            rows if level is None else [(side * level * at["d"] / 2, force, BLUE)]
        ):
            if abs(push) > 1e-3:
                near, far = (x, face), (x, face - side * (0.07 + 2 * abs(push)))
                tail, tip = (far, near) if push > 0 else (near, far)
                _arrow(axes, tail, tip, colour)
    axes.text(
        -0.55, -0.22 * side, f"$m_{number}$ = {at[f'm{number}']:.3f}", ha="right", va="center"
    )


def _by_symbol(joint: Values) -> dict[Any, Any]:
    return {getattr(s, name): value for name, value in joint.items()}


@styled
def domains(joint: Values) -> Figure:
    """The paper's Figure 4: the parts' domains, and their sum with its breakpoints."""
    figure, (each, total) = style.subplots(1, 2, height=4.3, sharey=True)
    for label, part, look in (
        ("concrete", parts.bearing_concrete(), {"ls": "-"}),
        ("steel", parts.steel_polygon(), {"ls": "--"}),
        ("bars", parts.anchored_bars(), {"ls": "-", "lw": 4}),
    ):
        n, m = part.outline(_by_symbol(joint))
        each.plot(m, n, label=label, **look)
    n = np.linspace(*axial_limits("lever", joint), 200)
    for side, formula, curve in zip(
        (1, -1), sums.lever(), sums.long_embedment().values(), strict=True
    ):
        label, dash = f"${formula.symbol.about.latex}$", "-" if side > 0 else "--"
        total.plot(formula(n=n, **joint), n, color=INK, ls=dash, label=label)
        for point in curve.breakpoints[slice(None) if side > 0 else slice(1, -1)]:
            where = (formula(n=point(**joint), **joint), point(**joint))
            total.plot(*where, "o", color=INK, ms=3.5)
            text = f"${point.symbol.about.latex}$"
            total.annotate(
                text, where, (11 * side, 0), textcoords="offset points", ha="center", va="center"
            )
    total.margins(x=0.18)
    each.set(
        title="the parts", xlabel="moment $m$", ylabel="axial force $n$", xlim=total.get_xlim()
    )
    total.set(title="their sum", xlabel="moment $m$")
    figure.legend(loc="outside lower center", ncols=5)
    return figure


@styled
def short_embedment(joint: Values) -> Figure:
    """The true domain of a short embedment, the linear programme, and the seven branches."""
    figure, axes = style.subplots(height=4.0)
    low, high = axial_limits("lever", joint)
    n, sampled = np.linspace(low, high, 200), np.linspace(low, high, 13)[1:-1]
    m1, m2 = (formula(n=n, **joint) for formula in sums.lever())
    axes.plot(np.r_[m1, m2[::-1]], np.r_[n, n[::-1]], label="any embedment")
    for curve in sums.long_embedment().values():
        # As a reader would: take the first branch whose range holds n.
        ends = [point(**joint) for point in curve.breakpoints]
        ranges = [(start <= n) & (n <= end) for start, end in zip(ends, ends[1:], strict=False)]
        m = np.select(ranges, [branch(n=n, **joint) for branch in curve.branches], np.nan)
        (line,) = axes.plot(m, n, "--", color=RED)
    line.set_label("seven branches")
    strips = np.array([by_strips(n=force, **joint) for force in sampled])
    axes.plot(strips.ravel(), sampled.repeat(2), "o", color=INK, ms=4, label="thin strips")
    axes.set(xlabel="moment $m$", ylabel="axial force $n$")
    figure.legend(loc="outside lower center", ncols=3)
    return figure


@styled
def strengths() -> Figure:
    """The paper's Figure 5, for our frame at the paper's four steel shares."""
    figure, panels = style.subplots(2, 2, height=5.4, sharex=True, sharey=True)
    for axes, row in zip(panels.flat, printed.TABLE1, strict=True):
        joint = example(row.share)
        at = evaluated(**joint)
        unit = at["N_u"] * at["D_c"]
        for part, dash, colour in (("lever", "-", BLUE), ("column", "--", RED)):
            n = np.linspace(*axial_limits(part, at), 150)
            moment = evaluated(**joint | {"N": n * at["N_u"]})[f"M_{part}"]
            axes.plot(moment / unit, n, ls=dash, color=colour, label=part)
        axes.axvline(at["M_beam"] / unit, ls="-.", color=GREEN, label="beam")
        axes.plot(at["M"] / unit, at["n"], "o", color=INK, label="strength")
        axes.set(title=f"$M_s/M_o$ = {row.share:.2f}", xlim=(0, None))
        axes.set(xlabel="column moment $m$", ylabel="axial force $n$")
        axes.label_outer()
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=4)
    return figure


@styled
def steel_share() -> Figure:
    """The beam load of our frame against the column's steel share, for three bearing factors."""
    figure, axes = style.subplots()
    share = np.linspace(0, 0.7, 281)
    factors = {
        "adopted": printed.BEARING_ADOPTED,
        "measured": printed.BEARING_MEASURED,
        "no gain": 1,
    }
    for label, bearing in factors.items():
        load = evaluated(**example(share) | {"bearing": bearing})["P"] / 1e3
        axes.plot(share, load, label=rf"$\lambda$ = {bearing:.1f}, {label}")
    beam = max(line.get_ydata().max() for line in axes.lines)
    axes.text(share[-1], 1.02 * beam, "the beam yields", ha="right")
    axes.set(xlabel="steel's share $M_s/M_o$", ylabel="beam load $P$, kN", ylim=(0, 1.12 * beam))
    axes.legend(loc="lower right")
    return figure


@styled
def tests() -> Figure:
    """The paper's Figure 7, from its Table 1: measured against predicted load."""
    figure, axes = style.subplots()
    axes.axline((0, 0), slope=1, color=GREY, lw=1, label="test = prediction")
    predicted = [float(row.P_theory) for row in printed.TABLE1]
    measured = np.array([row.P_max for row in printed.TABLE1], dtype=float)
    axes.plot(predicted, measured[:, 0], "o", color=BLUE, label="positive loading")
    axes.plot(predicted, measured[:, 1], "s", color=RED, mfc="none", label="negative loading")
    for row, x, y in zip(printed.TABLE1, predicted, measured[:, 0], strict=True):
        axes.text(x - 0.2, y, row.name, ha="right", va="center")
    axes.set(xlim=(4, 14), ylim=(4, 14))
    axes.set(xlabel="the paper's prediction, tonnes-force", ylabel="test, tonnes-force")
    axes.legend(loc="lower right")
    return figure
