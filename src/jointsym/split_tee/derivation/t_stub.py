"""The plastic mechanisms of a T-stub with one row of two bolts."""

from __future__ import annotations

from dataclasses import dataclass

import sympy as sp

from jointsym.split_tee import symbols as s
from jointsym.split_tee.derivation.section import strip
from jointsym.split_tee.derivation.tools import Min, chained
from jointsym.split_tee.symbols import F_bolts, M_pl, e_w, m, n
from jointsym.symbolic import Formula, derived

# How far the bolt line and the flange's tip lift while the web lifts by 1.
MECHANISMS = {
    "mode 1": (sp.S.Zero, sp.S.Zero),
    "mode 2": (n / (m + n), sp.S.Zero),
    "mode 3": (sp.S.One, sp.S.One),
    "no prying": (sp.S.Zero, -n / m),  # the tip drops into the gap that long bolts leave
}


def collapse_load(bolt: sp.Expr, tip: sp.Expr) -> sp.Expr:
    """The load that does as much work on a unit lift as four hinges and two bolts absorb."""
    inner, outer = (1 - bolt) / m, (bolt - tip) / n  # slopes on either side of the bolt
    hinges = sp.Abs(sp.factor(inner)) + sp.Abs(sp.factor(inner - outer))
    return sp.factor(2 * M_pl * hinges + F_bolts * bolt)


def collapse_load_with_washer() -> sp.Expr:
    """Mode 1, when half of a bolt's force presses at e_w on either side of its hinge."""
    load, bolt, prying = sp.symbols("F B Q", positive=True)
    equations = (
        load - collapse_load(*MECHANISMS["mode 1"]) - 2 * (bolt / 2) * e_w / m,  # work
        bolt - load / 2 - prying,  # forces on half the flange
        prying * n - (bolt / 2) * e_w - M_pl,  # moments on the tip, about the hinge
    )
    ((solution, _, _),) = sp.linsolve(equations, (load, bolt, prying))
    return sp.factor(solution)


@dataclass(frozen=True)
class Modes:
    """The resistance of a row in each mode, and the least of them with and without prying."""

    each: dict[str, Formula]
    prying: Formula
    free: Formula


@derived
def modes() -> Modes:
    """The mechanisms with Eurocode 3's effective lengths and its limit on the prying arm."""
    per_length = 2 * strip(s.fy / s.gamma_M0, 0, s.t_f / 2, 1)
    known = (
        Formula(n, Min(s.e_min, 1.25 * m)),
        Formula(e_w, strip(1, 0, s.d_w / 2, 1) / (s.d_w / 2)),
        Formula(s.M_1, s.l_1 * per_length),
        Formula(s.M_2, s.l_2 * per_length),
    )
    loads = {name: collapse_load(*lifts) for name, lifts in MECHANISMS.items()}
    each = {
        "mode 1": chained(s.F_1, collapse_load_with_washer().subs(M_pl, s.M_1), *known),
        "mode 2": chained(s.F_2, loads["mode 2"].subs(M_pl, s.M_2), *known),
        "mode 3": chained(s.F_3, loads["mode 3"]),
        "no prying": chained(s.F_free, loads["no prying"].subs(M_pl, s.M_1), *known),
    }
    return Modes(
        each,
        prying=chained(s.F_T, Min(s.F_1, s.F_2, s.F_3), *each.values()),
        free=chained(s.F_T, Min(s.F_free, s.F_3), *each.values()),
    )


@derived
def row() -> Formula:
    """The resistance of a row, with prying if the bolts are short enough to cause it."""
    longest = Formula(s.L_pry, 8.8 * m**3 * s.A_s / (s.l_1 * s.t_f**3))
    prying, free = modes().prying, modes().free
    either = sp.Piecewise((prying.expr, s.L_bolt <= s.L_pry), (free.expr, True))
    return chained(s.F_T, either, *modes().each.values(), longest)
