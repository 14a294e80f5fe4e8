"""The embedded beam's ledger: derived against printed. The paper numbers no equation."""

from __future__ import annotations

from functools import cache, partial

import numpy as np
import sympy as sp

from jointsym.audit import (
    Checks,
    Finding,
    approximation,
    assumed,
    claim,
    identity,
    ratio_to_printed_digits,
    to_printed_digits,
    unverifiable,
)
from jointsym.audit.comparison import compare
from jointsym.embedded_beam import printed
from jointsym.embedded_beam import symbols as s
from jointsym.embedded_beam.derivation import frame, parts, shape, sums
from jointsym.embedded_beam.printed import P_BEAM, TABLE1
from jointsym.plasticity.superposition import Branch
from jointsym.symbolic import PhysicalSymbol

checks = Checks("embedded_beam")

_BRANCHES, _LACKING = "embedded-beam-branches", "are in a figure that our copy lacks"
_SLIPS = {
    "m1.branch1": (
        "Our text has a leading minus sign, which would make m1 jump by α(1 − d²)/4 at n1. "
        "The paper's second branch, and its first branch of m2, support the plus sign."
    ),
    "m1.branch6": (
        "Our text has a stray subscript where the factor d belongs. Without d, m1 would jump by "
        "(1 − d)(μf + μw/4) at n5. The paper's sixth branch of m2 has the factor."
    ),
    "n2": (
        "Our text lacks the term −n0 and has +2μr for −2μr, which moves n2 and n3 by "
        "2μr − 2μf − μw. The paper's n2′ has the form that we derive."
    ),
}


@cache
def _breakpoints() -> dict[PhysicalSymbol, sp.Expr]:
    curves = sums.long_embedment().values()
    return {point.symbol: point.expr for curve in curves for point in curve.breakpoints}


def _branch(moment: str, index: int) -> Finding:
    ours = sums.long_embedment()[moment].branches[index].expr
    theirs = printed.BRANCHES[moment][index]
    note = _SLIPS.get(f"{moment}.branch{index + 1}", "The sum of the parts' domains gives this.")
    return _compared(ours, theirs, note)


def _breakpoint(name: PhysicalSymbol) -> Finding:
    note = _SLIPS.get(name.name, "Two derived branches meet here, or the curve ends.")
    return _compared(_breakpoints()[name], printed.BREAKPOINTS[name], note)


def _compared(ours: sp.Expr, theirs: sp.Expr, note: str) -> Finding:
    """Breakpoints within a formula take their derived values, so that a slip counts once."""
    found = identity(ours.xreplace(_breakpoints()), theirs.xreplace(_breakpoints()), note)
    shown = (theirs, ours) if found.verdict == "differs" else (None, None)
    return Finding(found.verdict, found.evidence, note, *shown)


for _moment in printed.BRANCHES:
    for _index in range(7):
        _id, _title = f"{_moment}.branch{_index + 1}", f"Branch {_index + 1} of {_moment}"
        checks.add(_id, "differs" if _id in _SLIPS else "confirmed", _title, _BRANCHES)(
            partial(_branch, _moment, _index)
        )
for _name in printed.BREAKPOINTS:
    _id, _title = _name.name, f"Breakpoint {_name}".replace("_prime", "′")
    checks.add(_id, "differs" if _id in _SLIPS else "confirmed", _title, _BRANCHES)(
        partial(_breakpoint, _name)
    )


@checks.add("m2.range1", "differs", "End of the first branch of m2", _BRANCHES)
def _range() -> Finding:
    note = (
        "Our text lacks a prime, so the first two branches overlap by α(1 − β). The paper's second "
        "branch starts at n1′, which supports that reading."
    )
    return _compared(s.BREAKS_PRIME[1], printed.FIRST_BRANCH_OF_M2_ENDS_AT, note)


@checks.add("alpha", "assumed", "Definition of α", "embedded-beam-parts")
def _alpha() -> Finding:
    return assumed(
        "Our text garbles the fraction. We read it as λ times the beam's width over the column's, "
        "which is the bearing force on a flange in the units of n."
    )


@checks.add("bars", "assumed", "Main bars in tension only", "embedded-beam-parts")
def _bars() -> Finding:
    return assumed(
        "The printed branches imply that both rows pull equally and add no moment. We infer this, "
        "and the steel's polygon, from the formulas: Figure 4 is not in our copy."
    )


@checks.add("polygon", "approximate", "The column's steel as a polygon", "embedded-beam-polygon")
def _polygon() -> Finding:
    share = sp.Symbol("share", nonnegative=True)  # of the steel's squash load
    polygon, exact = (
        part.moment(s.n, parts.LIKE).subs({s.d: 1, s.mu_f: 1}).subs(s.n, share * (2 + s.mu_w))
        for part in (parts.steel_polygon(), parts.h_section())
    )
    # Sampled only: the two agree exactly along whole branches, which intervals resolve slowly.
    found = compare(polygon, exact, {"share": (0, 0.99), "mu_w": (0.1, 2)}, budget=0)
    note = (
        "The polygon touches the H-section's curve from outside, so it errs on the unsafe side. "
        "Moments sampled and refined up to 99% of the squash load, for a web of 0.1 to 2 times "
        "one flange's strength."
    )
    return approximation(round(found.min_ratio, 12), found.max_ratio, 0.1, note)


@cache
def _all_boundaries() -> list[tuple[tuple[Branch, ...], shape.Triangle]]:
    regimes = shape.REGIMES.values()
    return [(shape.branches_in(regime, side), regime) for regime in regimes for side in (1, -1)]


@checks.add("claim.continuous", "confirmed", "The curves are continuous", "embedded-beam-shape")
def _continuous() -> Finding:
    holds = all(shape.is_continuous(branches) for branches, _ in _all_boundaries())
    return claim(holds, "The derived branches meet, for every embedment.", "symbolic")


@checks.add("claim.convex", "confirmed", "The domain is convex", "embedded-beam-shape")
def _convex() -> Finding:
    holds = all(shape.is_concave(*boundary) for boundary in _all_boundaries())
    note = "The slope of m1 never rises and that of m2 never falls, for every embedment."
    return claim(holds, note, "symbolic")


@checks.add("claim.any_embedment", "differs", "Range of the seven branches", "embedded-beam-short")
def _any_embedment() -> Finding:
    short = -shape.branches_in(shape.REGIMES["past the centre"], -1)[0].moment
    note = (
        "Our text sets no limit on β, but the branches need a beam that reaches the column's far "
        "flange. For a shorter one, the second branch of m2 overstates the moment by α/2 times "
        "the square of the shortfall in β."
    )
    return _compared(short, printed.BRANCHES["m2"][1], note)


@checks.add("claim.rc", "confirmed", "With no steel, the RC column", "embedded-beam-rc")
def _rc() -> Finding:
    no_steel = {s.mu_f: 0, s.mu_w: 0}
    rc = parts.bearing_concrete() + parts.anchored_bars()
    ours, theirs = [], []
    for moment, side, domain in (("m1", 1, rc), ("m2", -1, rc.mirrored())):
        pieces = domain.branches(s.n, parts.LIKE)
        ours += [side * piece.moment for piece in pieces]
        theirs += [branch.subs(no_steel) for branch in printed.BRANCHES[moment][2:5]]
    note = "With no steel, the printed third to fifth branches are the sum of concrete and bars."
    return identity(ours, theirs, note)


@checks.add("least", "assumed", "The weakest of column, beam and lever", "embedded-beam-frame")
def _least() -> Finding:
    return assumed("The paper rules out failure of the panel, and of either member in shear.")


@checks.add("conversion", "confirmed", "The lever as a column moment", "embedded-beam-frame")
def _conversion() -> Finding:
    note = (
        "Statics of the frame gives this factor if the lever resists the beam's moment at the "
        "column's centre line. Our text does not define sd, which we read as the beam's depth, "
        "and its sum of m1 and m2 is one of magnitudes."
    )
    return identity(frame.conversion().expr, printed.CONVERSION, note)


@checks.add("bearing", "unverifiable", "The bearing factor", "embedded-beam-share")
def _bearing() -> Finding:
    return unverifiable(
        f"The paper adopts {printed.BEARING_ADOPTED} by judgement. The bearing tests behind its "
        f"mean of {printed.BEARING_MEASURED:.2f} {_LACKING}."
    )


@checks.add("table1", "confirmed", "Table 1: the ratios", "embedded-beam-tests")
def _table1() -> Finding:
    ratios = [
        (load, strength, ratio)
        for row in TABLE1
        for strength, pair in ((P_BEAM, row.over_beam), (row.P_theory, row.over_theory))
        for load, ratio in zip(row.P_max, pair, strict=True)
    ]
    marginal = "; ".join(
        f"{top}/{bottom} = {float(top) / float(bottom):.3f} is printed as {ratio}"
        for top, bottom, ratio in ratios
        if not to_printed_digits(float(top) / float(bottom), ratio)
    )
    note = (
        f"All {len(ratios)} follow from the loads, within their printed digits. "
        f"Only the rounding of the loads accounts for this: {marginal}."
    )
    return claim(all(ratio_to_printed_digits(*ratio) for ratio in ratios), note)


@checks.add("table1.predicted", "unverifiable", "Table 1: predicted loads", "embedded-beam-tests")
def _predicted() -> Finding:
    loads = ", ".join(dict.fromkeys(row.P_theory for row in TABLE1))
    return unverifiable(f"The dimensions behind the predicted {loads} t {_LACKING}.")


@checks.add("table1.design", "unverifiable", "Steel shares and axial loads", "embedded-beam-tests")
def _design() -> Finding:
    return unverifiable(
        f"The sections behind Ms/Mo, and behind 20% of the squash load, {_LACKING}."
    )


@checks.add(
    "claim.beam_strength", "confirmed", "Tests over the beam's strength", "embedded-beam-tests"
)
def _beam_strength() -> Finding:
    reached = [np.array(row.P_max, dtype=float).mean() / float(P_BEAM) for row in TABLE1]
    holds = np.allclose(reached[:2], (0.70, 0.95), rtol=0, atol=0.025) and min(reached[2:]) >= 1
    note = (
        "The paper says about 70%, about 95%, and all of it for the last two. The means of both "
        f"directions are {', '.join(f'{r:.0%}' for r in reached)}; we allow 2.5 points."
    )
    return claim(holds, note)


@checks.add("claim.agreement", "confirmed", "The method explains the tests", "embedded-beam-tests")
def _agreement() -> Finding:
    rc, *src = (np.array(row.P_max, dtype=float) / float(row.P_theory) for row in TABLE1)
    note = (
        f"Test over the paper's prediction is {np.min(src):.2f} to {np.max(src):.2f} with steel in "
        f"the column, which is within 10%. Without steel it is {rc.min():.2f} to {rc.max():.2f}: "
        "safe, but not close."
    )
    return claim(min(rc.min(), np.min(src)) >= 1 and np.max(src) <= 1.1, note)


@checks.add("claim.hysteresis", "unverifiable", "Drift at the peak", "embedded-beam-limits")
def _hysteresis() -> Finding:
    return unverifiable(f"The measured loops, and the tests without axial load, {_LACKING}.")
