"""Full-plastic strength of the tube and its core, from their stress blocks."""

from __future__ import annotations

from typing import NamedTuple

import sympy as sp

from jointsym.plasticity.superposition import Domain, block
from jointsym.rect_cft import symbols as s
from jointsym.rect_cft.symbols import B, D, N, cB, cD, e, fc, fy, t, x_n, y
from jointsym.symbolic import Formula, derived

ZONES = ("top flange", "webs", "bottom flange")
_AXIS_IN = dict(zip(ZONES, (-t / 2, cD / 2, cD + t / 2), strict=True))  # a typical x_n


class Shares(NamedTuple):
    """What the tube and the core each carry."""

    N_s: Formula
    M_s: Formula
    N_c: Formula
    M_c: Formula


def tube(t_f: sp.Expr = t, t_w: sp.Expr = t) -> Domain:
    """Two flanges of the full width, and two webs between them. The corners are sharp."""
    steel = {"compression": fy, "tension": fy}
    flange = block(bottom=cD / 2, top=cD / 2 + t_f, width=B, **steel)
    webs = block(bottom=-cD / 2, top=cD / 2, width=2 * t_w, **steel)
    return flange + webs + flange.mirrored()


def core() -> Domain:
    """The concrete, which carries no tension."""
    return block(bottom=-cD / 2, top=cD / 2, width=cB, compression=fc)


def forces(part: Domain, zone: str) -> tuple[sp.Expr, sp.Expr]:
    """N and M of a part in terms of x_n, while the neutral axis lies in `zone`."""
    return part.forces(cD / 2 - x_n, like={x_n: _AXIS_IN[zone]})


@derived
def core_size() -> tuple[Formula, Formula]:
    return Formula(cB, B - 2 * t), Formula(cD, D - 2 * t)


@derived
def limits() -> tuple[Formula, Formula]:
    """Pure tension and the squash load."""
    low, high = (sp.collect(force, fy, sp.factor) for force in (tube() + core()).limits)
    return Formula(s.N_t, low, where=core_size()), Formula(s.N_0, high, where=core_size())


def _shares(*axis: Formula) -> Shares:
    each = [(*forces(tube(), zone), *forces(core(), zone)) for zone in ZONES]
    symbols, formulas = (s.N_s, s.M_s, s.N_c, s.M_c), []
    for number, (symbol, *values) in enumerate(zip(symbols, *each, strict=True), start=2):
        cases = zip(map(sp.factor, values), (x_n < 0, x_n <= cD, True), strict=True)
        where = (*core_size(), *axis)
        formulas.append(Formula(symbol, sp.Piecewise(*cases), f"rect_cft.eq{number}", where))
    return Shares(*formulas)


@derived
def shares() -> Shares:
    """Equations (2) to (5) for a given x_n, extended into both flanges."""
    return _shares()


@derived
def at_axial_force() -> Formula:
    """The greatest moment at a given N. Its steps give x_n and the shares."""
    top, webs, bottom = (tube() + core()).branches(N)
    ends = (
        Formula(s.N_top, webs.start, where=core_size()),
        Formula(s.N_bot, webs.end, where=core_size()),
    )
    depths = (sp.factor(cD / 2 - branch.axis) for branch in (top, webs, bottom))
    cases = zip(depths, (s.N_top > N, s.N_bot >= N, True), strict=True)
    parts = _shares(Formula(x_n, sp.Piecewise(*cases), where=ends))
    return Formula(s.M, s.M_s + s.M_c, "rect_cft.eq1", parts)


@derived
def at_eccentricity() -> Formula:
    """The moment at which a load at eccentricity e fails. Its steps give x_n, the shares and N."""
    section = tube() + core()
    force, moment = section.forces(-cD / 2)
    enters_flange = Formula(s.e_f, sp.factor(moment / force), where=core_size())

    # M = N e is a quadratic in the axis's level: y² - 2 e y = q. The lower root has N > 0.
    constants = []
    for q, zone in ((s.q_w, "webs"), (s.q_f, "bottom flange")):
        force, moment = (f.subs(x_n, cD / 2 - y) for f in forces(section, zone))
        square, _, constant = sp.Poly(moment - e * force, y).all_coeffs()
        by_e, rest = sp.Poly(-constant / square - cD**2 / 4, e).all_coeffs()
        value = cD**2 / 4 + sp.factor(rest) + e * sp.factor(by_e)
        constants.append(Formula(q, value, where=core_size()))
    in_webs, in_flange = (cD / 2 + q / (e + sp.sqrt(e**2 + q)) for q in (s.q_w, s.q_f))
    depth = sp.Piecewise((in_webs, e >= s.e_f), (in_flange, e > 0), (cD + t, True))

    parts = _shares(Formula(x_n, depth, where=(enters_flange, *constants)))
    load = Formula(N, s.N_s + s.N_c, "rect_cft.eq1", parts)
    return Formula(s.M, N * e, where=(load,))
