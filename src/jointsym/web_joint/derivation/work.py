"""Internal work, and the strength at which the beam's moment supplies it."""

from __future__ import annotations

from collections.abc import Mapping

import sympy as sp

from jointsym.plasticity.yield_lines import Mechanism, sandwich
from jointsym.symbolic import Formula, derived
from jointsym.web_joint import symbols
from jointsym.web_joint.derivation.kinematics import beam_rotation, readable, wall, web_gap
from jointsym.web_joint.symbols import a, alpha, b, beta, c, delta, h, omega, phi, x

HALVES = 2  # the wall deforms on both sides of the web


def area_under(polynomial: sp.Expr, low: sp.Expr, high: sp.Expr) -> sp.Expr:
    """The integral of a polynomial in x."""
    primitive = sp.Poly(polynomial, x).integrate().as_expr()
    return sp.factor(primitive.subs(x, high) - primitive.subs(x, low))


def acute(expr: sp.Expr) -> sp.Expr:
    """Drop the absolute values whose signs follow from 0 < φ < α < π/2."""
    positive = {
        f(angle): sp.Dummy(positive=True) for f in (sp.sin, sp.cos) for angle in (phi, alpha)
    }
    expr = expr.xreplace(positive).replace(sp.Abs, lambda inner: sp.Abs(sp.factor(inner)))
    return expr.xreplace({dummy: ratio for ratio, dummy in positive.items()})


@derived
def shell_parameter() -> Formula:
    """ω = M_0/(N_0 R), for a wall with D_m = 2R."""
    thickness = 2 / symbols.dt
    depth = thickness / 2
    plastic_moment = 2 * area_under(x, sp.S.Zero, depth)
    return Formula(omega, plastic_moment / thickness, "web_joint.eq3")


@derived
def free_depth() -> Formula:
    """The depth of region III."""
    return Formula(c, 2 * h - a - b)


def line_work(mechanism: Mechanism) -> dict[int, sp.Expr]:
    """The work of each line, both halves, per unit δ."""
    law = sandwich(omega)
    work = {i: HALVES * mechanism.work(i, law).xreplace({delta: sp.S.One}) for i in mechanism.lines}
    return work | {
        1: _arc_in_closed_form(work[1]),
        2: acute(work[2]),
        5: _arc_in_closed_form(work[5]),
    }


def _arc_in_closed_form(work: sp.Expr) -> sp.Expr:
    """Integrate each |A cos φ + B| exactly: it has a kink where a face's strain changes sign."""
    (integral,) = work.atoms(sp.Integral)

    def integrate(inner: sp.Expr) -> sp.Expr:
        scale, shape = sp.factor(inner).as_independent(phi)
        A, B = sp.Poly(shape, sp.cos(phi)).all_coeffs()
        if A.subs(omega, 0).is_negative:
            A, B = -A, -B
        kink = sp.Min(alpha, sp.acos(sp.Min(1, -B / A, evaluate=False)), evaluate=False)
        primitive = A * sp.sin(phi) + B * phi
        return sp.Abs(scale) * (2 * primitive.xreplace({phi: kink}) - primitive.subs(phi, alpha))

    return work.xreplace({integral: integral.function.replace(sp.Abs, integrate)})


@derived
def wall_work() -> dict[int, sp.Expr]:
    """The work of the paper's five lines."""
    return line_work(wall())


@derived
def web_work() -> tuple[sp.Expr, sp.Expr]:
    """The work of the web per unit δ: where it stretches, and where it shortens."""
    stretched, _, shortened = (beta * area_under(*strip) / delta for strip in web_gap())
    return stretched, -shortened


def in_terms_of_b(expr: sp.Expr) -> sp.Expr:
    """Write `expr` with b in place of c."""
    return expr.xreplace({c: free_depth().expr})


@derived
def web_formula() -> Formula:
    """The web's work, as the paper writes it."""
    parts = (readable(in_terms_of_b(c * part)) / c for part in web_work())
    return Formula(symbols.E_b, sp.Add(*parts), "web_joint.eq17", where=(free_depth(),))


@derived
def plastic_moment() -> sp.Expr:
    """The web's plastic moment, in units of cNy R²."""
    return 2 * area_under(beta * x, sp.S.Zero, h)


def balance(internal_work: sp.Expr) -> sp.Expr:
    """The m at which the beam's moment does as much work as `internal_work`, per unit δ."""
    return internal_work * delta / (plastic_moment() * beam_rotation())


def strength_from(work: Mapping[int, sp.Expr]) -> Formula:
    """m_c for any a, b and α, from the work of the five lines."""
    known = (shell_parameter(), free_depth())
    lines = tuple(
        Formula(
            symbols.E_line[i],
            expr,
            f"web_joint.eq15.line{i}",
            where=tuple(formula for formula in known if expr.has(formula.symbol)),
        )
        for i, expr in work.items()
    )
    total = Formula(symbols.E_c, sum(line.symbol for line in lines), "web_joint.eq16", where=lines)
    m = balance(symbols.E_c + symbols.E_b)
    return Formula(symbols.m, m, "web_joint.eq18", where=(total, web_formula()))


@derived
def strength() -> Formula:
    """m_c of the paper's mechanism: an upper bound for every a, b and α."""
    return strength_from(wall_work())


@derived
def hollow_strength() -> Formula:
    """Our reconstruction for a hollow tube: the lower half mirrors the upper, and moves inward.

    The pivot is at mid-depth. Region III runs on through it as one piece, so line 5 vanishes.
    """
    upper_half = sum(wall_work()[i] for i in (1, 2, 3, 4)) + web_work()[0]
    where = (shell_parameter(), Formula(c, free_depth().expr.subs(b, h)))
    return Formula(symbols.m_s, balance(2 * upper_half), where=where)
