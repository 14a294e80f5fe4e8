"""The frame by virtual work: sway, the joint's nonlinear curve, and gravity load."""

from __future__ import annotations

from dataclasses import dataclass

import sympy as sp

from jointsym.split_tee import symbols as s
from jointsym.split_tee.derivation.tools import chained
from jointsym.split_tee.symbols import E, I_b, I_c, K_j, L_b, L_c, M_j, P, R, beams, w, x
from jointsym.symbolic import Formula, derived

ARM: sp.Expr = L_b / 2  # from the column's axis to the beam's point of contraflexure


def column_moment(couple: sp.Expr) -> sp.Expr:
    """The moment at x from either pin of the column, when the beams apply `couple` to it."""
    return couple / L_c * x


def moments() -> dict[str, sp.Expr]:
    """The moment diagrams of sway, from statics. Every beam carries P, and all turn one way."""
    beam = P * x
    joint = beam.subs(x, ARM)
    return {"beam": beam, "joint": joint, "column": column_moment(beams * joint)}


def bending_work(real: sp.Expr, unit: sp.Expr, rigidity: sp.Expr, length: sp.Expr) -> sp.Expr:
    """The virtual work of the moments `unit` on the curvatures that `real` causes."""
    return sp.Poly(real * unit, x).integrate().as_expr().subs(x, length) / rigidity


@dataclass(frozen=True)
class Sway:
    """Equations (1) to (4), for one beam or two."""

    k_rigid: Formula
    k_semi: Formula
    ratio: Formula
    moment: Formula
    rigid_moment: Formula


@derived
def sway() -> Sway:
    """A unit load on every beam does the work `beams` × δ, so each beam takes its share."""
    unit = {name: moment / P for name, moment in moments().items()}
    half_column = bending_work(unit["column"], unit["column"], E * I_c, L_c / 2)
    column = Formula(s.f_c, 2 * half_column / beams)
    beam = Formula(s.f_b, bending_work(unit["beam"], unit["beam"], E * I_b, ARM))
    joint = Formula(s.f_j, unit["joint"] ** 2 / K_j)
    rigid = Formula(s.k_rigid, 1 / (s.f_c + s.f_b), "split_tee.eq1", (column, beam))
    semi = Formula(s.k_semi, 1 / (s.f_c + s.f_b + s.f_j), "split_tee.eq2", (column, beam, joint))
    ratio = chained(s.ratio, semi.expr / rigid.expr, semi, source="split_tee.eq3")
    moment, rigid_moment = (moments()["joint"].subs(P, k.symbol * R * ARM) for k in (semi, rigid))
    return Sway(
        rigid,
        semi,
        ratio,
        Formula(s.M_semi, moment, "split_tee.eq4", (semi,)),
        Formula(s.M_rigid, rigid_moment, where=(rigid,)),
    )


@derived
def yield_moment() -> Formula:
    """The beam's moment at first yield."""
    return Formula(s.M_by, s.Z_x * s.fy)


@dataclass(frozen=True)
class Curve:
    """The joint's rotation and the frame's drift, at a joint moment up to the resistance."""

    elastic_limit: Formula
    mu: Formula
    secant: Formula
    rotation: Formula
    drift: Formula


@derived
def curve() -> Curve:
    """The softening law is Eurocode 3's, and empirical. The members stay elastic."""
    limit = Formula(s.M_el, 2 * s.M_j_Rd / 3, "split_tee.ec3.curve")
    softening = sp.Piecewise((1, M_j <= s.M_el), ((M_j / s.M_el) ** s.psi, True))
    mu = Formula(s.mu, softening, "split_tee.ec3.curve", (limit,))
    secant = Formula(s.S_j, K_j / s.mu, where=(mu,))
    rotation = Formula(s.theta, M_j / s.S_j, where=(secant,))
    (load,) = sp.solve(moments()["joint"] - M_j, P)
    drift = chained(R, load / s.k_rigid / ARM + s.theta, sway().k_rigid, rotation)
    return Curve(limit, mu, secant, rotation, drift)


def gravity_moments() -> dict[str, sp.Expr]:
    """The moment diagrams of gravity, with M_g hogging at both ends of every beam.

    Two beams balance each other, and one beam gives all of its moment to the column.
    """
    beam = s.M_g - w * x * (L_b - x) / 2
    return {"beam": beam, "joint": s.M_g, "column": column_moment((2 - beams) * s.M_g)}


@dataclass(frozen=True)
class Gravity:
    """The greatest uniform load that leaves the joint at its initial stiffness, at drift R."""

    fixity: Formula
    reserve: Formula
    load: Formula
    span_moment: Formula


@derived
def gravity() -> Gravity:
    """M_g is the redundant: a unit pair of moments at the joint finds no gap to work on."""
    real = gravity_moments()
    unit = {name: moment.diff(s.M_g) for name, moment in real.items()}
    gap = (
        bending_work(real["beam"], unit["beam"], E * I_b, ARM)
        + real["joint"] * unit["joint"] / K_j
        # The column's turn under its couple, found with a unit couple.
        + 2 * bending_work(real["column"], column_moment(sp.S.One), E * I_c, L_c / 2)
    )
    fixed_end = w * L_b**2 / 12
    inverse = -gap.diff(s.M_g) * fixed_end / gap.subs(s.M_g, 0)
    fixity = Formula(s.fixity, 1 / sp.expand_mul(inverse, deep=False))
    left = sp.Piecewise((s.M_el - s.M_semi, s.M_semi < s.M_el), (0, True))
    reserve = chained(s.M_g, left, curve().elastic_limit, sway().moment)
    load = chained(w, s.M_g / (s.fixity * fixed_end / w), reserve, fixity)
    span = chained(s.M_span, -real["beam"].subs(x, ARM), load)
    return Gravity(fixity, reserve, load, span)


@derived
def relative_stiffness() -> Formula:
    """The number by which Eurocode 3 classifies a joint."""
    return Formula(s.relative, K_j / (E * I_b / L_b))
