"""The report's equations, tables and claims against the derivation."""

from __future__ import annotations

from functools import cache

import numpy as np
import sympy as sp

from jointsym.audit import (
    Checks,
    Finding,
    assumed,
    claim,
    identity,
    to_printed_digits,
    unverifiable,
)
from jointsym.split_tee import printed, table_fit
from jointsym.split_tee import symbols as s
from jointsym.split_tee.cases import LONG, SHORT, Study, members, study
from jointsym.split_tee.derivation.frame import curve, sway
from jointsym.split_tee.derivation.joint import assembly, springs
from jointsym.split_tee.frames import PSI, at_drift, at_moment, gravity
from jointsym.symbolic import Formula

checks = Checks("split_tee")

_SWAY, _STUDY, _TABLE = "split-tee-sway", "split-tee-study", "split-tee-table"
_CURVE, _GRAVITY = "split-tee-nonlinear", "split-tee-gravity"


@cache
def _plotted(beams: int = 1) -> tuple[Study, Study]:
    """The short spans and the long."""
    short, long = (study(L_b=at["L_b"], L_c=at["L_c"], beams=beams) for at in (SHORT, LONG))
    return short, long


def _one_beam(formula: Formula, form: sp.Expr, what: str) -> Finding:
    note = f"Virtual work gives {what} for a frame with one beam at the joint."
    return identity(formula.unfolded.subs(s.beams, 1), form, note)


@checks.add("eq1", "confirmed", "Stiffness of the rigid frame", _SWAY)
def _eq1() -> Finding:
    return _one_beam(sway().k_rigid, printed.EQ1, "this stiffness")


@checks.add("eq2", "confirmed", "Stiffness of the semi-rigid frame", _SWAY)
def _eq2() -> Finding:
    return _one_beam(sway().k_semi, printed.EQ2, "this stiffness")


@checks.add("eq3", "confirmed", "Ratio of the two stiffnesses", _SWAY)
def _eq3() -> Finding:
    return _one_beam(sway().ratio, printed.EQ3, "this ratio")


@checks.add("eq4", "confirmed", "Joint moment at a given drift", _SWAY)
def _eq4() -> Finding:
    return _one_beam(sway().moment, printed.EQ4, "this moment")


@checks.add("claim.ratio_below_one", "confirmed", "The ratio never exceeds 1", _SWAY)
def _below_one() -> Finding:
    loss = sp.factor(1 - sway().ratio.unfolded)
    return claim(loss.is_positive, "One less the ratio has only positive terms.", "symbolic")


@checks.add("claim.cruciform", "differs", "The frame is a cruciform", "split-tee-cruciform")
def _cruciform() -> Finding:
    one, two = _plotted(1)[0], _plotted(2)[0]
    return identity(
        sp.expand(1 / sway().k_rigid.unfolded.subs(s.beams, 2)),
        1 / printed.EQ1,
        "The forms are 1/K_rigid. Our text reads 48 in the column's term of all four equations, "
        "which is the value for one beam; a cruciform has 24. With two beams the least stiffness "
        f"ratio rises from {one.ratio.min():.3f} to {two.ratio.min():.3f}, and the greatest "
        f"M/M_by falls from {one.utilisation.max():.3f} to {two.utilisation.max():.3f}. The "
        "report's stated results follow from 48, so this is no slip of transcription. For a "
        "cruciform those two figures err on the safe side, but K_semi itself is up to "
        f"{(one.M_semi / two.M_semi).max() - 1:.0%} too high.",
    )


@checks.add("table1", "assumed", "Sections and spans of the study", _STUDY)
def _table1() -> Finding:
    return assumed("The report gives no E, yield stress or fillet radius: ours are assumptions.")


@checks.add("table2", "unverifiable", "Joint stiffnesses", _TABLE)
def _table2() -> Finding:
    return unverifiable("The report gives no sizes for the tees or the bolts, and no bolt layout.")


@checks.add("table2.form", "confirmed", "Table 2 has the form of Eurocode 3", _TABLE)
def _table2_form() -> Finding:
    fit = table_fit.fit()
    worst = np.abs(fit.error).max()
    return claim(
        worst <= 0.005,
        f"E (depth + {fit.offset:.1f} mm)² k, with one k for each column, meets all 32 entries "
        f"to {worst:.2%}; rounding to three figures can cost 0.5%. C3 and C4 have the same k "
        "and different depths, so the springs of the column's web appear to be left out.",
    )


@checks.add("table3", "confirmed", "Members are numbered by depth and modulus", _STUDY)
def _table3() -> Finding:
    rising = [np.diff(np.ravel(v)) > 0 for member in members() for v in (member.h, member.Z_x)]
    return claim(np.concatenate(rising).all(), "Both rise strictly, over B1-B8 and over C1-C4.")


@checks.add("ec3.stiffness", "confirmed", "Eurocode 3's stiffness, (6.27)", "split-tee-springs")
def _ec3_stiffness() -> Finding:
    return identity(
        curve().secant.expr.subs(s.K_j, assembly().stiffness.expr),
        printed.ec3_stiffness(s.z, s.mu, [k.symbol for k in springs()]),
        "It follows from springs in series at one lever arm.",
    )


@checks.add("ec3.curve", "assumed", "Eurocode 3's softening law, (6.28)", _CURVE)
def _ec3_curve() -> Finding:
    return assumed("An empirical law. The report does not print the exponent.")


@checks.add("claim.secant", "confirmed", "The secant stiffness falls to 1/3.5", _CURVE)
def _secant() -> Finding:
    mu = curve().mu(M_j=1, M_j_Rd=1, psi=PSI)
    note = f"The exponent for flange cleats, {PSI}, gives 1/{mu:.2f} at the resistance."
    return claim(to_printed_digits(mu, "3.5"), note)


@checks.add("claim.full_strength", "unverifiable", "Each joint is stronger than M_by", _TABLE)
def _full_strength() -> Finding:
    one, two = ((table_fit.panel(n).resistance < _plotted()[0].M_by).sum() for n in (1, 2))
    return unverifiable(
        "The tees, bolts and any stiffening of the column are not given. An unstiffened web "
        f"yields in shear below M_by in {one} of the 32 pairs with one beam, and {two} with two, "
        "before any relief from the shear in the column."
    )


@checks.add("claim.two_spans", "confirmed", "Two pairs of spans show the trend", _STUDY)
def _two_spans() -> Finding:
    signs = [
        sp.factor(sign * formula.unfolded.diff(length)).is_nonnegative
        for formula, sign in ((sway().ratio, 1), (sway().moment, -1))
        for length in (s.L_b, s.L_c)
    ]
    note = "The ratio rises and the moment falls with each span, so the two pairs bound the rest."
    return claim(all(signs), note, "symbolic")


@checks.add("claim.least_ratio", "confirmed", "Least ratios of about 0.6 and 0.7", _STUDY)
def _least_ratio() -> Finding:
    short, long = (case.ratio.min() for case in _plotted())
    return claim(
        to_printed_digits(short, "0.6") and to_printed_digits(long, "0.7"),
        f"With one beam, the least of 32 is {short:.3f} at the short spans and {long:.3f} at the "
        "long: the same to the one printed digit.",
    )


@checks.add("claim.spread", "confirmed", "The ratio varies by about 0.1", _STUDY)
def _spread() -> Finding:
    short, long = (np.ptp(case.ratio) for case in _plotted())
    return claim(
        to_printed_digits(short, "0.1") and to_printed_digits(long, "0.1"),
        f"It spreads over {short:.3f} at the short spans and {long:.3f} at the long.",
    )


@checks.add("claim.ratio_range", "differs", "The ratio is 60% to 70%", _STUDY)
def _ratio_range() -> Finding:
    ratios = np.array([case.ratio for case in _plotted()])
    return claim(
        to_printed_digits(ratios.min(), "0.6") and to_printed_digits(ratios.max(), "0.7"),
        f"The 64 plotted frames run from {ratios.min():.1%} to {ratios.max():.1%}. The summary's "
        "range is that of the least values, and errs on the safe side.",
    )


@checks.add("claim.drift_120", "confirmed", "A drift of 1/200 becomes 1/120", _STUDY)
def _drift_120() -> Finding:
    drift = printed.DRIFT / _plotted()[0].ratio.min()
    return claim(
        round(1 / drift, -1) == 120,
        f"While the joint stays linear, the worst frame drifts 1/{1 / drift:.0f}, which rounds "
        "to 1/120.",
    )


@checks.add("claim.reuse", "differs", "A rigid design can be reused at 1/120", _CURVE)
def _reuse() -> Finding:
    counts = []
    for beams in (1, 2):
        case = _plotted(beams)[0]
        carried = case.M_rigid <= case.M_by
        sway = at_moment(M_j=np.minimum(case.M_rigid, case.M_by), M_j_Rd=case.M_by, **case.frame)
        counts.append(((~carried | (sway.R > 1 / 120)).sum(), (~carried).sum()))
    (failing, broken), (failing_with_two, _) = counts
    return claim(
        failing == 0,
        "The load that takes a rigid frame to 1/200 takes these joints past 2/3 M_by, where the "
        f"report's own curve softens. At the short spans, {failing} of 32 frames then miss 1/120, "
        f"and in {broken} of those the moment exceeds M_by. With two beams, {failing_with_two} "
        "miss it. This takes the joint's resistance as M_by, as the report does.",
    )


@checks.add("claim.moment_by_column", "confirmed", "M/M_by rises with the column", _STUDY)
def _by_column() -> Finding:
    rises = all((np.diff(case.utilisation, axis=1) > 0).all() for case in _plotted())
    return claim(rises, "It rises at every step from C1 to C4, for every beam and both spans.")


@checks.add("claim.moment_by_beam", "differs", "M/M_by rises from B1 to B8", _STUDY)
def _by_beam() -> Finding:
    used = _plotted()[0].utilisation
    return claim(
        (used[-1] > used[0]).all(),
        "It falls from the lighter to the heavier beam of each nominal depth. From B1 to B8 at "
        f"the short spans it goes from {used[0, 3]:.3f} to {used[-1, 3]:.3f} on C4, as the report "
        f"describes, but from {used[0, 0]:.3f} to {used[-1, 0]:.3f} on C1.",
    )


@checks.add("claim.limit_exceeded", "confirmed", "Some frames pass 0.67 M_by", _STUDY)
def _exceeded() -> Finding:
    one, two = (
        sum((case.utilisation > printed.MOMENT_LIMIT).sum() for case in _plotted(beams))
        for beams in (1, 2)
    )
    case = _plotted()[0]
    softened = at_drift(R=printed.DRIFT, M_j_Rd=case.M_by, **case.frame).M_j / case.M_by
    return claim(
        one > 0,
        f"Of the 64 plotted frames, {one} does with one beam and {two} with two. The greatest "
        f"M/M_by is {case.utilisation.max():.3f}, or {softened.max():.3f} on the nonlinear curve.",
    )


@checks.add("claim.no_gravity", "confirmed", "At the limit no gravity load fits", _GRAVITY)
def _no_gravity() -> Finding:
    case = _plotted()[0]
    load = np.asarray(gravity(R=printed.DRIFT, M_j_Rd=case.M_by, **case.frame).w)
    over = case.utilisation > printed.MOMENT_LIMIT
    return claim(
        np.array_equal(load == 0, over),
        "Under a uniform load, the reserve at the short spans is zero for just those frames "
        f"that pass the limit. The others carry {load[~over].min():.1f} to {load.max():.1f} kN/m.",
    )
