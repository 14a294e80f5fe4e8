"""The filled tube's ledger: derived against printed."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

import numpy as np
import sympy as sp

from jointsym.audit import (
    Checks,
    Finding,
    assumed,
    claim,
    identity,
    ratio_to_printed_digits,
    to_printed_digits,
    unverifiable,
)
from jointsym.rect_cft import printed, specimens
from jointsym.rect_cft import symbols as s
from jointsym.rect_cft.derivation import laws, plastic
from jointsym.rect_cft.printed import LONG, SHORT, TABLE5
from jointsym.rect_cft.specimens import FILLED_ECCENTRIC, plastic_load, ratio, response

checks = Checks("rect_cft")

_FILLED = [row for row in TABLE5 if row.filled]
_HOLLOW = [row for row in TABLE5 if not row.filled]
_ECCENTRIC = [row for row in TABLE5 if row.e]
_STRONG, _WEAK = ([row for row in _ECCENTRIC if depth == row.D] for depth in (LONG, SHORT))
_PAIRS = list(zip(_STRONG, _WEAK, strict=True))


def _listed(values: Iterable[float], digits: int = 3) -> str:
    return ", ".join(f"{value:.{digits}f}" for value in values)


@checks.add("eq1", "confirmed", "Superposed strength", "rect-cft-sum")
def _eq1() -> Finding:
    slopes = []
    for part in (plastic.tube(), plastic.core()):
        N, M = plastic.forces(part, "webs")
        slopes.append(M.diff(s.x_n) / N.diff(s.x_n))
    note = (
        "With one neutral axis, tube and core have the same slope dM/dN. No transfer of axial "
        "force between them can then add moment, so the sum is the section's strength."
    )
    return identity(slopes[0], slopes[1], note)


def _stress_block(index: int, equation: sp.Expr) -> Finding:
    parts = (plastic.tube(s.t_f, s.t_w), plastic.core())
    ours = [force for part in parts for force in plastic.forces(part, "webs")][index]
    note = "The stress blocks integrate to this while the neutral axis lies within the core."
    return identity(ours, equation.subs(s.D, s.cD + 2 * s.t_f), note)


for _index, (_title, _equation) in enumerate(
    [
        ("Axial force in the tube", printed.EQ2),
        ("Moment in the tube", printed.EQ3),
        ("Axial force in the core", printed.EQ4),
        ("Moment in the core", printed.EQ5),
    ]
):
    checks.add(f"eq{_index + 2}", "confirmed", _title, "rect-cft-blocks")(
        partial(_stress_block, _index, _equation)
    )


@checks.add("claim.range", "differs", "Equations (2) to (5) inside a flange", "rect-cft-flange")
def _range() -> Finding:
    ours = sp.factor(plastic.forces(plastic.tube(), "bottom flange")[0])
    rows = [(row, specimens.plastic_steps(row)) for row in _ECCENTRIC]
    inside = "; ".join(specimens.name(row) for row, at in rows if at[s.x_n] > at[s.cD])
    note = (
        "Our text gives no range for x_n. Once the axis enters a flange the tube's force follows "
        f"another line, and the core's stays constant. Eccentric specimens affected: {inside}. "
        "Table 5's weak-axis hollow tube agrees with the flange's line, not the printed one."
    )
    return identity(ours, printed.EQ2.subs(s.t_w, s.t), note)


@checks.add("table1", "confirmed", "Slenderness of the walls", "rect-cft-table5")
def _table1() -> Finding:
    t, sides = printed.THICKNESS, (LONG, SHORT)
    ours = laws.slenderness()(side=sides, t=t, fy=printed.FY, E_s=printed.E_S)
    holds = all(
        to_printed_digits(value, printed.SLENDERNESS[side])
        and to_printed_digits(side / t, printed.WIDTH_OVER_THICKNESS[side])
        for side, value in zip(sides, ours, strict=True)
    )
    note = f"With the measured t = {t:g} mm, not the nominal {printed.NOMINAL_THICKNESS} mm"
    return claim(holds, f"{note}: {_listed(ours)}, to the printed digits.")


@checks.add("materials", "assumed", "Tables 2 to 4: steel, mix and concrete", "rect-cft-table5")
def _materials() -> Finding:
    return assumed("Measured properties, which we take as inputs.")


@checks.add("table5", "differs", "Table 5: filled tubes under eccentric load", "rect-cft-excess")
def _table5() -> Finding:
    ours = [plastic_load(row) for row in FILLED_ECCENTRIC]
    theirs = [row.N_u for row in FILLED_ECCENTRIC]
    excess = 100 * (np.divide(theirs, ours) - 1)
    note = (
        f"The equations give {_listed(ours, 1)} kN; our text reads {_listed(theirs, 0)}, which is "
        f"{excess.min():.1f}% to {excess.max():.1f}% more. The table's moments and ratios follow "
        "its own loads, so this is no slip of transcription. We found no one cause for all four."
    )
    return claim(np.allclose(ours, theirs, rtol=0, atol=1), note)


@checks.add("table5.others", "confirmed", "Table 5: concentric and hollow", "rect-cft-table5")
def _table5_others() -> Finding:
    rows = [row for row in TABLE5 if row not in FILLED_ECCENTRIC]
    ours = [plastic_load(row) for row in rows]
    holds = [int(load) for load in ours] == [row.N_u for row in rows]
    return claim(holds, f"{_listed(ours, 1)} kN, which the table cuts to whole numbers.")


@checks.add("table5.areas", "confirmed", "Table 5: areas", "rect-cft-table5")
def _areas() -> Finding:
    tube, squash = specimens.tube(TABLE5[0]), plastic.limits()[1]
    steel, core = (squash(**tube | {"fy": fy, "fc": 1 - fy}) for fy in (1, 0))
    holds = (steel, core) == (printed.A_S, printed.A_C)
    return claim(holds, f"{steel:g} and {core:g} mm² exactly, so the paper takes sharp corners.")


@checks.add("table5.ratios", "confirmed", "Table 5: moments and ratios", "rect-cft-table5")
def _ratios() -> Finding:
    holds = [ratio_to_printed_digits(str(r.N_test), str(r.N_u), r.N_ratio) for r in TABLE5]
    for row in _ECCENTRIC:
        holds.append(ratio_to_printed_digits(row.M_test, row.M_u, row.M_ratio))
        holds.append(to_printed_digits(row.N_u * row.e / 1e3, row.M_u))
    note = f"All {len(holds)} follow from the table's own entries, within their printed digits."
    return claim(all(holds), note)


@checks.add("claim.short_of_plastic", "confirmed", "No test reaches N_u", "rect-cft-tests")
def _short_of_plastic() -> Finding:
    ratios = [row.N_test / plastic_load(row) for row in TABLE5]
    note = f"Test over derived strength runs from {min(ratios):.2f} to {max(ratios):.2f}."
    return claim(max(ratios) < 1, note)


@checks.add("claim.weak_axis", "confirmed", "The weak axis falls further short", "rect-cft-tests")
def _weak_axis() -> Finding:
    strong, weak = np.array([[r.N_test / plastic_load(r) for r in pair] for pair in _PAIRS]).T
    note = f"Test over derived: {_listed(strong, 2)} (strong), {_listed(weak, 2)} (weak)."
    return claim(np.all(weak < strong), note)


@checks.add("mean_strain", "differs", "Definition of the mean strain", "rect-cft-limits")
def _mean_strain() -> Finding:
    note = (
        "Our text divides the sum of the two sides' shortenings by the height, with no factor of "
        "one half. For a column that shortens uniformly, that is twice the strain. No strength is "
        "affected, and without the paper's figures we cannot tell which was plotted."
    )
    uniform = s.strain * s.length
    return identity(s.strain, printed.mean_strain(uniform, uniform, s.length), note)


@checks.add("law.concrete", "assumed", "Stress and strain in the core", "rect-cft-fibre-laws")
def _concrete() -> Finding:
    law = specimens.section(TABLE5[0]).parts["core"].law.values
    return assumed(
        "The paper cites this empirical law without printing it; we have it at second hand. It "
        f"peaks at a strain of {law[s.eps_0]:.3%}, where the cylinders gave "
        f"{printed.PEAK_STRAIN:.3%}."
    )


@checks.add("law.wall", "assumed", "Stress and strain in a wall", "rect-cft-fibre-readings")
def _wall() -> Finding:
    change = max(abs(ratio(row, reading="recalled") / ratio(row) - 1) for row in TABLE5)
    return assumed(
        "An empirical law that we have at second hand, in two readings. The eight specimens' peak "
        f"loads differ between them by at most {change:.1%}."
    )


@checks.add("second_order", "assumed", "Second-order moment", "rect-cft-fibre-solve")
def _second_order() -> Finding:
    return assumed(
        "The paper adds N times the mid-height deflection to its measured moments. We do the same "
        "in the model, and take the curvature as uniform."
    )


@checks.add("claim.short_side", "confirmed", "The short side overestimates", "rect-cft-fibre-cases")
def _short_side() -> Finding:
    ratios = [ratio(row, walls="short") for row in _FILLED]
    return claim(max(ratios) < 1, f"Peak load of the filled tubes, test/model: {_listed(ratios)}.")


@checks.add("claim.own_best", "confirmed", "Each face its own fits best", "rect-cft-fibre-cases")
def _own_best() -> Finding:
    own, long, short = (
        np.mean([abs(ratio(row, walls=walls) - 1) for row in _FILLED])
        for walls in ("own", "long", "short")
    )
    note = (
        f"Mean error in the filled tubes' peak load: {own:.1%} with each face its own slenderness, "
        f"{long:.1%} with the long side's and {short:.1%} with the short side's."
    )
    return claim(own < long < short, note)


@checks.add("claim.accuracy", "confirmed", "Accuracy of the fibre model", "rect-cft-fibre-cases")
def _accuracy() -> Finding:
    ratios = [ratio(row) for row in _FILLED]
    note = (
        "The paper calls the agreement good, which we take as within 10%. Test/model for the "
        f"filled tubes' peak load: {_listed(ratios)}."
    )
    return claim(np.allclose(ratios, 1, rtol=0.1), note)


@checks.add(
    "claim.hollow", "differs", "Every case overestimates hollow tubes", "rect-cft-fibre-cases"
)
def _hollow() -> Finding:
    ratios = [ratio(row, walls=walls) for row in _HOLLOW for walls in ("own", "long", "short")]
    note = (
        f"Test/model is {_listed(ratios[:3])} about the strong axis and {_listed(ratios[3:])} "
        "about the weak (own, long side, short side). The exception is small, and may come from "
        "our second-hand law or our second-order moment."
    )
    return claim(max(ratios) < 1, note)


@checks.add("claim.trends", "confirmed", "Effect of eccentricity and axis", "rect-cft-fibre-curves")
def _trends() -> Finding:
    peaks = {row: np.array([response(row).N, response(row).M]) for row in _ECCENTRIC}
    by_axis = all(np.all(peaks[strong] > peaks[weak]) for strong, weak in _PAIRS)
    far, near = ([peaks[row] for row in FILLED_ECCENTRIC if row.e == e] for e in (50, 25))
    note = (
        "In the model, as in the six eccentric tests, the strong axis carries more load and "
        "moment, and a greater eccentricity gives less load and more moment."
    )
    return claim(by_axis and np.all(np.sign(np.subtract(far, near)) == [-1, 1]), note)


@checks.add("claim.curves", "unverifiable", "Figures 2 to 5: the curves", "rect-cft-fibre-curves")
def _curves() -> Finding:
    return unverifiable("The measured curves and gauge strains are in figures that our copy lacks.")
