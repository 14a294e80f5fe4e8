"""A split-tee joint by the component method of EN 1993-1-8.

Two equal tees join the beam to an unstiffened column that runs on above and below. Four bolts
hold each tee to the column. The components' coefficients are the standard's, and are assumed.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import sympy as sp

from jointsym.split_tee import symbols as s
from jointsym.split_tee.derivation import section, t_stub
from jointsym.split_tee.derivation.tools import Min, applied, chained
from jointsym.split_tee.symbols import E, M_j, of, z
from jointsym.symbolic import Formula, derived

ROWS = 2  # of tension bolts, in the tee and in the column's flange alike
_A_vc, _d_wc = of(s.A_v, "column"), of(s.d_web, "column")


def in_series(springs: Iterable[sp.Expr]) -> sp.Expr:
    """Moment over rotation, when the stem force M/z passes through springs of stiffness E k."""
    force = M_j / z
    stretch = sum(force / (E * k) for k in springs)
    return sp.factor_terms(M_j / (stretch / z))


@derived
def geometry() -> dict[str, Formula]:
    """The lever arm, the bolts' places and their properties, by the names of the symbols."""
    # The stress area lies midway between the thread's pitch diameter and its root diameter.
    height = sp.sqrt(3) / 2 * s.thread
    area = Formula(s.A_s, sp.pi / 4 * (s.d - (3 * height / 4 + 17 * height / 12) / 2) ** 2)
    end = Formula(s.e_end, (s.b_t - s.g) / 2)
    tee_tip = Formula(of(s.e, "tee"), (s.h_t - s.p) / 2)
    column_tip = Formula(of(s.e, "column"), (s.b_c - s.g) / 2)
    formulas = (
        Formula(z, s.h_b + s.t_s),
        area,
        Formula(s.F_bolts, 2 * 0.9 * s.fu_bolt * s.A_s / s.gamma_M2, where=(area,)),
        Formula(s.L_bolt, s.t_ft + s.t_fc + 1.1 * s.d),
        end,
        tee_tip,
        column_tip,
        Formula(of(s.m, "tee"), (s.p - s.t_s) / 2 - 0.8 * s.r_t),
        Formula(of(s.m, "column"), (s.g - s.t_wc) / 2 - 0.8 * s.r_c),
        chained(of(s.e_min, "tee"), tee_tip.symbol, tee_tip),
        chained(of(s.e_min, "column"), Min(column_tip.symbol, s.e_end), column_tip, end),
        applied(section.properties()["A_v"], "column"),
        applied(section.properties()["d_web"], "column"),
    )
    return {formula.symbol.name: formula for formula in formulas}


def _flange(part: str, spacing: sp.Expr, *cut_end: sp.Expr) -> Formula:
    """One of two equal rows. Its yield lines close on each side at the least cost.

    On the inner side they close alone, or meet the other row's half way. On the outer side they
    close alone, or run to the cut end if there is one.
    """
    m, e = of(s.m, part), of(s.e, part)

    def shortest(alone: sp.Expr, per_distance: int) -> sp.Expr:
        inner = Min(alone, per_distance * spacing / 2)
        return inner + Min(alone, *(per_distance * end for end in cut_end))

    known = tuple(geometry().values())
    straight = chained(of(s.l_2, part), shortest(2 * m + 0.625 * e, 1), *known)
    either = chained(
        of(s.l_1, part), Min(straight.symbol, shortest(sp.pi * m, 2)), straight, *known
    )
    shared = (s.F_bolts, s.A_s, s.L_bolt, s.d_w, s.e_w, s.gamma_M0)
    return applied(t_stub.row(), part, straight, either, *known, shared=shared)


@derived
def flanges() -> dict[str, Formula]:
    """The resistance of one row of the tee's flange, and of the column's."""
    return {"tee": _flange("tee", s.g, s.e_end), "column": _flange("column", s.p)}


@derived
def _common() -> tuple[Formula, ...]:
    spread = Min(s.t_s + 2 * s.t_ft, s.h_t) + 5 * s.t_fc + 5 * s.r_c
    return (
        *geometry().values(),
        *flanges().values(),
        Formula(s.b_comp, spread),
        chained(s.b_ten, ROWS * of(s.l_1, "column"), flanges()["column"]),
    )


@derived
def springs() -> tuple[Formula, ...]:
    """The stiffness coefficients. The two rows act side by side, so theirs are doubled.

    In sway, the standard's parameter β for the panel's shear equals the number of beams.
    """

    def bending(part: str) -> sp.Expr:
        return ROWS * 0.9 * of(s.l_1, part) * (of(s.t_f, part) / of(s.m, part)) ** 3

    coefficients = {
        s.k_1: 0.38 * _A_vc / (s.beams * z),
        s.k_2: 0.7 * s.b_comp * s.t_wc / _d_wc,
        s.k_3: 0.7 * s.b_ten * s.t_wc / _d_wc,
        s.k_4: bending("column"),
        s.k_6: bending("tee"),
        s.k_10: ROWS * 1.6 * s.A_s / s.L_bolt,
    }
    return tuple(chained(k, expr, *_common()) for k, expr in coefficients.items())


def _column_web() -> tuple[Formula, ...]:
    def with_shear(omega: sp.Symbol, width: sp.Expr) -> Formula:
        factor = 1 / sp.sqrt(1 + 1.3 * (s.beams * width * s.t_wc / _A_vc) ** 2)
        return chained(omega, factor, *_common())

    plate = s.slenderness
    slenderness = chained(
        plate, 0.932 * sp.sqrt(s.b_comp * _d_wc * s.fy_c / E) / s.t_wc, *_common()
    )
    buckling = sp.Piecewise((1, plate <= 0.72), ((plate - 0.2) / plate**2, True))
    known = (
        *_common(),
        with_shear(s.omega_c, s.b_comp),
        with_shear(s.omega_t, s.b_ten),
        chained(s.rho, buckling, slenderness),
        Formula(s.k_wc, Min(1, 1.7 - s.sigma_c / s.fy_c)),
    )
    crushing = s.omega_c * s.k_wc * s.b_comp * s.t_wc * s.fy_c
    return (
        chained(s.F_panel, 0.9 * s.fy_c * _A_vc / (sp.sqrt(3) * s.beams * s.gamma_M0), *known),
        chained(s.F_comp, crushing * Min(1 / s.gamma_M0, s.rho / s.gamma_M1), *known),
        chained(s.F_ten, s.omega_t * s.b_ten * s.t_wc * s.fy_c / s.gamma_M0, *known),
    )


def _bearing(part: str, thickness: sp.Expr) -> Formula:
    """Every bolt is given the resistance of the worst placed one."""
    edge, fu = (of(s.b, part) - s.g_s) / 2, of(s.fu, part)
    across = Formula(
        of(s.k_edge, part), Min(2.8 * edge / s.d_0 - 1.7, 1.4 * s.g_s / s.d_0 - 1.7, 2.5)
    )
    along = Formula(
        of(s.alpha, part), Min(s.e_s / (3 * s.d_0), s.p_s / (3 * s.d_0) - 0.25, s.fu_bolt / fu, 1)
    )
    one_bolt = across.symbol * along.symbol * fu * s.d * thickness / s.gamma_M2
    return chained(of(s.F_bearing, part), s.n_s * one_bolt, across, along)


@derived
def resistances() -> tuple[Formula, ...]:
    """The stem force that each component can carry."""
    plastic = applied(section.properties()["Z_p"], "beam")
    known = (*_common(), plastic)
    return (
        *_column_web(),
        chained(s.F_flange, ROWS * of(s.F_T, "column"), *known),
        chained(s.F_tee, ROWS * of(s.F_T, "tee"), *known),
        Formula(s.F_stem, s.b_t * s.t_s * s.fy_t / s.gamma_M0),
        Formula(s.F_net, (s.b_t - 2 * s.d_0) * s.t_s * s.fu_t * 0.9 / s.gamma_M2),
        chained(s.F_shear, 0.5 * s.n_s * s.fu_bolt * s.A_s / s.gamma_M2, *known),
        _bearing("tee", s.t_s),
        _bearing("beam", s.t_fb),
        chained(s.F_beam, plastic.symbol * s.fy_b / (s.gamma_M0 * z), *known),
    )


@dataclass(frozen=True)
class Assembly:
    """The whole joint. The `steps` of each formula run from the plate sizes to the result."""

    stiffness: Formula
    connection_stiffness: Formula
    resistance: Formula


@derived
def assembly() -> Assembly:
    """Springs in series, and a chain as strong as its weakest link."""
    source, arm = "split_tee.ec3.stiffness", geometry()["z"]
    every = in_series(k.symbol for k in springs())
    without_web = in_series((s.k_4, s.k_6, s.k_10))
    weakest = Formula(s.F_Rd, Min(*(F.symbol for F in resistances())), where=resistances())
    return Assembly(
        Formula(s.K_j, every, source, (arm, *springs())),
        chained(s.K_connection, without_web, arm, *springs(), source=source),
        Formula(s.M_j_Rd, s.F_Rd * z, where=(arm, weakest)),
    )
