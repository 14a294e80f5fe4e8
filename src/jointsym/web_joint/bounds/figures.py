"""Figures of the bounds on the web joint."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Wedge

from jointsym import style
from jointsym.symbolic import Array, lambdified
from jointsym.web_joint import models, study, symbols
from jointsym.web_joint.bounds import LimitAnalysisResult, derivation, lower_bound, twisting
from jointsym.web_joint.bounds.geometry import twisting_velocity
from jointsym.web_joint.derivation import kinematics
from jointsym.web_joint.derivation.work import shell_parameter
from jointsym.web_joint.symbols import alpha, omega, phi


@style.styled
def ring(dt: float = 40) -> Figure:
    """A ring that lifts off the concrete, and the stresses of its two faces."""
    figure, (plan, chart) = style.subplots(1, 2, height=2.9)
    drawn, angles = 0.65, np.linspace(-np.pi, np.pi, 721)
    lift = lambdified((phi, alpha), derivation.arc().w)(np.minimum(np.abs(angles), drawn), drawn)
    radius = 1.03 + 0.2 * lift
    plan.add_patch(Wedge((0, 0), 1, 0, 360, color=style.CONCRETE))
    plan.plot(radius * np.cos(angles), radius * np.sin(angles), color=style.BLUE, lw=2.5)
    hinges = np.array([1.03, 1.23, 1.03]) * np.exp(1j * drawn * np.array([-1, 0, 1]))
    for end in (1, hinges[2]):
        plan.plot([0, end.real], [0, end.imag], color=style.GREY, lw=0.8, ls="--")
    plan.plot(hinges.real, hinges.imag, "o", mfc="white", mec=style.INK, zorder=5)
    plan.annotate("", (1.8, 0), (1.28, 0), arrowprops={"arrowstyle": "-|>", "color": style.RED})
    for place, label in (
        ((1.55, 0.12), "$p$"),
        ((0.45, 0.07), r"$\alpha$"),
        ((-0.5, -0.45), "concrete"),
    ):
        plan.text(*place, label)
    plan.set_xlim(-1.15, 1.85)
    style.sketch(plan)

    field, angle = derivation.ring(), derivation.ring().angle(dt=dt)
    share = np.linspace(0, 1.5, 151)
    stresses = lambdified((phi, alpha, omega), [field.force, field.moment])
    n, m = stresses(np.minimum(share, 1) * angle, angle, shell_parameter()(dt=dt))
    chart.plot(share, n + m, label="outer face")
    chart.plot(share, n - m, label="inner face")
    chart.set(xlabel=r"$\phi/\alpha$", ylabel="hoop stress over yield")
    chart.legend(loc="center right", handlelength=1.2, borderaxespad=0)
    return figure


def _papers_w(xs: Array, phis: Array, joint: Mapping[str, float]) -> Array:
    best: Any = models.mechanism(**joint)
    given = {
        symbols.x: xs[:, None],
        phi: phis,
        symbols.h: joint["h"],
        symbols.a: best.a,
        symbols.c: 2 * joint["h"] - best.a - best.b,
        alpha: best.alpha,
        symbols.delta: 1,
    }
    regions = [field.w for field in kinematics.wall().regions.values()]
    return np.min(np.broadcast_arrays(*lambdified(list(given), regions)(*given.values())), 0).clip(
        0
    )


@style.styled
def mechanisms(joint: Mapping[str, float], found: LimitAnalysisResult) -> Figure:
    """The outward velocity in the paper's mechanism, the twisting one and the numerical one."""
    h = joint["h"]
    best: Any = twisting(**joint)
    xs, phis = np.linspace(-h, h, 301), np.linspace(0, 2 * best.alpha, 121)
    fields = {
        "paper": (models.mechanism(**joint).m, _papers_w(xs, phis, joint)),
        "twisting": (best.m, twisting_velocity(xs, phis, h, best.a, best.b, best.alpha, 0)[1]),
        "numerical": (found.m, found.collapse.velocity("w", xs, phis)),
    }
    figure, axes = style.subplots(2, 2, height=6, sharey=True)
    *maps, profile = axes.flat
    levels = np.linspace(0, 1, 11).clip(0.01)
    for panel, (name, (m, w)) in zip(maps, fields.items(), strict=True):
        both = np.hstack([w[:, :0:-1], w]) / w.max()
        filled = panel.contourf(np.append(-phis[:0:-1], phis), xs, both, levels, cmap="cividis_r")
        panel.set(title=f"{name}: $m_c$ = {m:.3f}", xlabel=r"$\phi$ (rad)")
        profile.plot(w[:, 0] / w.max(), xs, label=name)
    profile.set(title="under the web", xlabel="$w$ over its peak")
    profile.legend(loc="lower right")
    for panel in axes[:, 0]:
        panel.set_ylabel("height $x$")
    figure.colorbar(
        filled, ax=axes, location="top", aspect=35, label="$w$ over its peak", format="%.1f"
    )
    return figure


@style.styled
def bracket() -> Figure:
    """The bounds and the paper's two values, over its range of tubes."""
    figure, axes = style.subplots(1, 2, height=3.9, sharey=True)
    dt = np.linspace(20, 80, 121)
    for panel, h in zip(axes, (1, 2), strict=True):
        joints = study.joints(h, dt)
        curves = {
            "paper's mechanism": models.mechanism(**joints).m,
            "simplified formula": models.simplified(**joints).m,
            "twisting (upper bound)": twisting(**joints).m,
            "rings (lower bound)": lower_bound(**joints).m,
        }
        for label, m in curves.items():
            panel.plot(dt, m, label=label)
        bounds = list(curves.values())[2:]
        panel.fill_between(dt, *bounds, color=style.GREEN, alpha=0.15, lw=0, label="collapse load")
        panel.set(title=f"$h$ = {h}", xlabel="$D_m/t_c$", ylim=(0, 1.03))
    axes[0].set_ylabel("$m_c$")
    figure.legend(*axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=2)
    return figure
