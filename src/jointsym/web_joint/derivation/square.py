"""The web on a square concrete-filled tube: a flat, clamped wall that folds into a pyramid."""

from __future__ import annotations

import sympy as sp

from jointsym.plasticity.slabs import Slab, slab
from jointsym.plasticity.yield_lines import johansen
from jointsym.symbolic import Formula, derived
from jointsym.symbolic.algebra import factored
from jointsym.web_joint.derivation.simplified import Optimum, stationary
from jointsym.web_joint.derivation.work import area_under
from jointsym.web_joint.symbols import D_j, a_s, b_s, dt, fy_b, fy_c, k, m_0, r, s, t_c, t_w, web, x

_FREE_DEPTH = sp.Dummy("c_s", positive=True)
_IN_B = {_FREE_DEPTH: 1 - a_s - b_s}
_TYPICAL = {a_s: 0.2, b_s: 0.3, s: 0.1}


@derived
def strength_index() -> Formula:
    """Eq. (26), a definition, with the wall's width written as D_j/r."""
    return Formula(k, (D_j / (r * t_c)) ** 2 * t_w / D_j * fy_b / fy_c, "web_joint.eq26")


@derived
def proportions() -> Formula:
    """k for one steel, when the wall's width over its thickness is dt."""
    same = {fy_b: fy_c, t_w: D_j / web, t_c: D_j / (r * dt)}
    return Formula(k, strength_index().expr.subs(same), "web_joint.eq26")


@derived
def wall_moment() -> sp.Expr:
    """The wall's plastic moment per unit length, over the web's yield force."""
    moment = 2 * area_under(fy_c * x, sp.S.Zero, t_c / 2) / (fy_b * t_w * D_j)
    return moment * strength_index().expr / k


@derived
def pyramid() -> Slab:
    """The wall from the pivot up to the tension flange, with its apex Q pulled out by 1."""
    edge, top = 1 / (2 * r), _FREE_DEPTH + a_s
    points = {
        "A": (-edge, 0),
        "B": (edge, 0),
        "C": (edge, top),
        "D": (-edge, top),
        "Q": (0, _FREE_DEPTH),
    }
    edges = ["AB", "BC", "CD", "DA"]
    return slab(points, [edge + "Q" for edge in edges], {"Q": 1}, clamped=edges)


@derived
def strength() -> Formula:
    """m_0 for any a_s and b_s. Forces are in units of the web's yield force over its depth."""
    wall = pyramid().total_work(johansen(wall_moment()))
    turn = 1 / _FREE_DEPTH
    # x runs up from the pivot. The scallops cut a length s from each end of the web.
    beam, top = turn * x, _FREE_DEPTH + a_s
    stretched = area_under(beam - (top - x) / a_s, _FREE_DEPTH, top - s)
    shortened = -area_under(beam, s - b_s, sp.S.Zero)
    plastic_moment = 2 * area_under(x, sp.S.Zero, sp.S.Half)
    parts = (*sp.collect(sp.expand(wall), r).args, stretched, shortened)
    shares = (sp.factor(part / (turn * plastic_moment)).subs(_IN_B) for part in parts)
    return Formula(m_0, sum(factored(share, _TYPICAL) for share in shares), "web_joint.eq23")


@derived
def optimum() -> Optimum:
    """Eq. (23), which holds while the wall gives way."""
    best_a, best_b = stationary(strength().expr, a_s, b_s)
    depth = Formula(a_s, best_a, "web_joint.eq23")
    pivot = Formula(b_s, best_b, "web_joint.eq23", where=(depth,))
    return Optimum(Formula(m_0, strength().expr, "web_joint.eq23", where=(pivot,)), depth, pivot)


@derived
def whole_web() -> sp.Expr:
    """m_0 when the web yields from scallop to scallop and the wall stays flat."""
    return sp.factor(area_under(x, sp.S.Zero, sp.S.Half - s) / area_under(x, sp.S.Zero, sp.S.Half))


@derived
def design() -> Optimum:
    """Eq. (23) for any joint. Where the whole web yields, a_s = b_s = 1/2."""
    m, depth, pivot = (formula.unfolded for formula in optimum())
    gives_way = sp.And(depth**2 > 0, depth + pivot < 1, m < whole_web(), evaluate=False)
    cases = ((m_0, m, whole_web()), (a_s, depth, sp.S.Half), (b_s, pivot, sp.S.Half))
    return Optimum(
        *(
            Formula(name, sp.Piecewise((value, gives_way), (otherwise, True), evaluate=False))
            for name, value, otherwise in cases
        )
    )
