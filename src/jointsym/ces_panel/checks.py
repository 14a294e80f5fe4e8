"""The paper's equations, tables and claims, against ours."""

from collections.abc import Iterable

import sympy as sp

from jointsym.audit import (
    Checks,
    Finding,
    approximation,
    assumed,
    claim,
    identity,
    to_printed_digits,
    unverifiable,
)
from jointsym.ces_panel import derivation, printed
from jointsym.ces_panel import symbols as s
from jointsym.ces_panel.fem import findings, stored
from jointsym.ces_panel.fem.materials import concrete_of_set
from jointsym.ces_panel.fem.measure import CONCRETE_PARTS
from jointsym.ces_panel.panel import inputs_of, squash_load, strength
from jointsym.ces_panel.specimens import SPECIMENS

checks = Checks("ces_panel")


def _listed(values: Iterable[float], digits: int = 2) -> str:
    *others, last = (f"{value:.{digits}f}" for value in values)
    return f"{', '.join(others)} and {last}"


def _calculated() -> dict[str, float]:
    """The column shear of each specimen by equation (3), in kN."""
    return {
        name: float(strength(**inputs_of(specimen)).Q_column) / 1e3
        for name, specimen in SPECIMENS.items()
    }


@checks.add("eq1", "confirmed", "Shear acting on the panel", section="ces-equilibrium")
def _eq1() -> Finding:
    note = "It follows from equilibrium when each beam's moment is a couple in its flanges."
    return identity(derivation.panel_shear().expr, printed.EQ1, note)


@checks.add("eq2", "confirmed", "Shear angle from the diagonals", section="ces-measuring")
def _eq2() -> Finding:
    note = (
        "It holds for any uniform small strain, with one reading counted as an extension and the "
        "other as a shortening: stretching of the panel cancels."
    )
    return identity(derivation.shear_angle().expr, printed.EQ2, note)


@checks.add("eq3", "confirmed", "Column shear at the panel's strength", section="ces-strength")
def _eq3() -> Finding:
    return identity(derivation.column_strength().expr, printed.EQ3, "It is the inverse of (1).")


@checks.add("eq4", "confirmed", "Shear strength of the panel", section="ces-strength")
def _eq4() -> Finding:
    parts = {part.symbol: part.expr for part in derivation.panel_strength().where}
    ours = derivation.panel_strength().expr.subs(parts).subs(s.flange_factor, sp.S.Half)
    note = "It is the sum of three parts, with the Mises shear yield stress in the two of steel."
    return identity(ours, printed.EQ4, note)


@checks.add("eq4.factors", "assumed", "The factors 3, 1.2 and 0.5", section="ces-strength")
def _factors() -> Finding:
    return assumed(
        "The paper takes 3 and 1.2 from the Japanese standard for steel-reinforced concrete, which "
        "we have not opened, and chooses 0.5 from its own analysis. All three are dimensionless."
    )


@checks.add("eq5", "assumed", "Shear strength of the concrete", section="ces-strength")
def _eq5() -> Finding:
    return assumed("An empirical law from an earlier paper. The constant 3.2 is in MPa.")


@checks.add("claim.shear_yield", "differs", "Shear yield stress", section="ces-mises")
def _shear_yield() -> Finding:
    note = (
        "In section 4(2) our text puts the root over the yield stress and not over the 3, which is "
        "not a stress. Equation (4) and Table 7 use the Mises value, so this is a slip of "
        "typesetting or transcription, with no effect."
    )
    return identity(derivation.shear_yield().expr, printed.SHEAR_YIELD, note)


@checks.add("claim.rosette", "unverifiable", "Steel shear from rosettes", section="ces-measuring")
def _rosette() -> Finding:
    return unverifiable(
        "The paper cites its rosette analysis and prints neither the method nor the readings. We "
        "derive the elastic reduction; beyond yield it needs the history of the strains."
    )


@checks.add("claim.effective_area", "confirmed", "Effective area", section="ces-table7")
def _effective_area() -> Finding:
    ours = {name: inputs_of(specimen)["A_e"] for name, specimen in SPECIMENS.items()}
    note = "The stated means of widths and depths give the printed areas of all four specimens."
    return claim(ours == printed.EFFECTIVE_AREA, note)


@checks.add("claim.axial_ratio", "confirmed", "The axial load ratio is 0.1", section="ces-table7")
def _axial_ratio() -> Finding:
    ratios = [specimen.axial_load / squash_load(specimen) for specimen in SPECIMENS.values()]
    return claim(
        all(abs(ratio / float(printed.AXIAL_LOAD_RATIO) - 1) < 0.01 for ratio in ratios),
        "The paper does not define the ratio. Over the squash load of steel plus net concrete, "
        f"Table 1's loads give {_listed(ratios, 4)}: within 1% of it.",
    )


@checks.add("claim.drift", "assumed", "Definition of the drift", section="ces-fem-model")
def _drift() -> Finding:
    return assumed(
        "Where it defines the drift, our text calls h the length of the beam. We take the height "
        "of the column, as (1) does: the displacement is between the column's two ends."
    )


@checks.add("table4", "confirmed", "Material sets a and b", section="ces-fem-model")
def _table4() -> Finding:
    agree: list[bool] = []
    for name, row in printed.TABLE4.items():
        sets = [concrete_of_set(SPECIMENS[name].concrete, letter) for letter in "ab"]
        ours = [value for c in sets for value in (c.peak_strain * 1e6, c.E)]
        agree += map(to_printed_digits, ours, row)
    return claim(
        all(agree),
        f"All {len(agree)} values follow from Table 3 to their printed digits. In our text the "
        "units of strain and modulus have changed places in the heading.",
    )


@checks.add("table5", "confirmed", "Ratios of analysis to test, JP-7", section="ces-fem-curves")
def _table5() -> Finding:
    agree = [
        to_printed_digits(load / test, ratio)
        for test, a, b, *ratios in printed.TABLE5.values()
        for load, ratio in zip((a, b), ratios, strict=True)
    ]
    return claim(all(agree), f"All {len(agree)} ratios follow from the printed loads.")


@checks.add("table6", "confirmed", "Ratios of analysed to tested peaks", section="ces-fem-curves")
def _table6() -> Finding:
    agree = [to_printed_digits(load / test, ratio) for test, load, ratio in printed.TABLE6.values()]
    return claim(all(agree), "All four ratios follow from the printed loads.")


@checks.add("table5.loads", "unverifiable", "The paper's analysed loads", section="ces-fem-curves")
def _analysed_loads() -> Finding:
    return unverifiable(
        "The loads in Tables 5 and 6 come from a commercial program, with a tensile strength, "
        "falling branches and a failure surface that our text does not give. Our own analysis "
        "stands beside them."
    )


@checks.add("table7", "confirmed", "Calculated strengths", section="ces-table7")
def _table7() -> Finding:
    ours = _calculated()
    return claim(
        all(to_printed_digits(ours[name], row[0]) for name, row in printed.TABLE7.items()),
        f"Tables 1 to 3 give {_listed(ours.values(), 1)} kN, which round to the printed values. "
        "The web is taken between the centroids of the flanges, in Table 2's 4.5 mm plate.",
    )


@checks.add("table7.ratios", "confirmed", "Test over calculated strength", section="ces-table7")
def _table7_ratios() -> Finding:
    ours, test = _calculated(), printed.TEST_PEAK
    return claim(
        all(to_printed_digits(test[n] / round(ours[n]), r[1]) for n, r in printed.TABLE7.items()),
        "The ratios follow from strengths rounded to 1 kN. Unrounded, that of JP-7 is "
        f"{test['JP-7'] / ours['JP-7']:.4f}, where the paper prints {printed.TABLE7['JP-7'][1]}.",
    )


@checks.add("claim.margin", "confirmed", "Tests exceed (3) by 10 to 20%", section="ces-table7")
def _margin() -> Finding:
    ratios = [printed.TEST_PEAK[name] / ours for name, ours in _calculated().items()]
    return claim(
        all(round(ratio, 1) in (1.1, 1.2) for ratio in ratios),
        f"The ratios are {_listed(ratios)}: 1.1 or 1.2 to the one decimal of the claim.",
    )


@checks.add("claim.cross_gain", "confirmed", "Cross-shaped steel adds 20%", section="ces-flanges")
def _cross_gain() -> Finding:
    test = printed.TEST_PEAK
    ratios = [test[name] / test["JP-10"] for name in ("JP-7", "JP-8")]
    return claim(
        all(round(ratio, 1) == 1.2 for ratio in ratios),
        f"JP-7 and JP-8 carried {_listed(ratios)} times the load of the plain H-section, JP-10.",
    )


@checks.add("claim.peaks", "confirmed", "Analysed peaks are within 10%", section="ces-fem-curves")
def _peaks() -> Finding:
    worst = max(abs(load / test - 1) for test, load, _ in printed.TABLE6.values())
    test, set_a, *_ = printed.TABLE5[0.03]
    return claim(
        worst <= 0.1,
        f"Table 6 is out by at most {worst:.1%}. That is set b, which the paper chose by trial "
        f"with these tests in view; with the measured properties JP-7 is "
        f"{set_a / test - 1:.1%} high.",
    )


@checks.add("claim.set_b", "confirmed", "Set b is 10% closer at first", section="ces-fem-curves")
def _set_b() -> Finding:
    gains = [(a - b) / test for test, a, b, *_ in (printed.TABLE5[r] for r in (0.0025, 0.005))]
    return claim(
        all(round(gain, 1) == 0.1 for gain in gains),
        f"At drifts of 0.0025 and 0.005 the ratio to the test falls by {_listed(gains)}.",
    )


@checks.add("claim.small_drift", "unverifiable", "Loads at R = 0.0025", section="ces-fem-curves")
def _small_drift() -> Finding:
    return unverifiable(
        f"The ratios to the tests are given as {', '.join(printed.SMALL_DRIFT_RATIO.values())}. "
        "Table 5 bears out the first; the other three specimens' loads are only in a figure."
    )


@checks.add("claim.measured_shares", "unverifiable", "Measured shares", section="ces-fem-shares")
def _measured_shares() -> Finding:
    return unverifiable(
        "The flanges are said to reach 0.8 of their shear yield stress at the gauge, the analysed "
        "steel shear to be within 20% of the measured, and panel C's to be twice the measured. "
        "The measurements are only in Figures 9, 13 and 14, which our text lacks."
    )


@checks.add("claim.flange_half", "approximate", "Flanges carry half", section="ces-fem-flanges")
def _flange_half() -> Finding:
    runs = [stored(f"{name}-b") for name in ("JP-7", "JP-8")]
    ours = [findings.utilisation(run, "weak-axis flange", run.peak_drift) for run in runs]
    note = (
        f"At the peaks of our analyses of JP-7 and JP-8, the weak-axis flanges carry "
        f"{_listed(ours)} of their yield shear. We set the paper's 0.5 against these, and count it "
        "an approximation while it is within a third of them."
    )
    return approximation(0.5 / max(ours), 0.5 / min(ours), 1 / 3, note)


@checks.add("claim.two_struts", "confirmed", "A stiffener splits the strut", "ces-fem-struts")
def _two_struts() -> Finding:
    *divided, plain = (findings.centre_dip(stored(f"{name}-b"), 0.015) for name in SPECIMENS)
    return claim(
        max(divided) < 0.9 and plain > 0.99,
        "In our analyses at R = 0.015, the shear stress in panel A dips beside the vertical plate, "
        f"to {_listed(divided)} of its greatest value in JP-7, JP-8 and JP-9. JP-10 has no dip.",
    )


@checks.add("claim.concrete_share", "confirmed", "A stiffener unloads concrete", "ces-fem-struts")
def _concrete_share() -> Finding:
    plain, stiffened = stored("JP-10-b"), stored("JP-9-b")
    gains = [
        findings.shear_at(plain, drift, *CONCRETE_PARTS)
        / findings.shear_at(stiffened, drift, *CONCRETE_PARTS)
        for drift in (0.005, 0.01, 0.015, 0.02)
    ]
    return claim(
        min(gains) > 1,
        f"In our analyses at R = 0.005 to 0.02, the concrete of JP-10 carries {_listed(gains)} "
        "times that of JP-9. This confirms the trend; the paper measured about 1.1.",
    )


@checks.add("claim.panel_c", "confirmed", "Analysis overrates panel C", section="ces-fem-shares")
def _panel_c() -> Finding:
    test = printed.TEST_PEAK["JP-7"] - printed.TEST_PEAK["JP-8"]
    theirs = printed.TABLE6["JP-7"][1] - printed.TABLE6["JP-8"][1]
    ours = (stored("JP-7-b").peak - stored("JP-8-b").peak) / 1e3
    return claim(
        min(theirs, ours) > test,
        f"The concrete outside the beam's width raises the peak from JP-8 to JP-7 by {test} kN in "
        f"the tests, by {theirs} kN in the paper's analysis and by {ours:.0f} kN in ours.",
    )
