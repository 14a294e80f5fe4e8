"""Numbers, units and plausibility."""

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import jointsym
from jointsym import RangeWarning, calculate, rect_cft
from jointsym.calc.numerals import Marks, split_number
from jointsym.calc.units import factor

TUBE = {"B": 100, "D": 150, "t": 3, "fy": 387, "fc": 32.9, "e": 50}
GRAVITY, POUND = 9.80665, 0.45359237


@pytest.mark.parametrize(
    ("unit", "base", "expected"),
    [
        *((unit, "MPa", 10 * GRAVITY) for unit in ("tf/cm2", "t/cm2", "t/cm²", "tf/cm^2")),
        *((unit, "MPa", GRAVITY / 100) for unit in ("kgf/cm2", "kg/cm2", "㎏/㎠", "kgf cm^-2")),
        *((unit, "MPa", 1) for unit in ("N/mm2", "n/mm2", "Mpa", "MPA", "N / mm ** 2", "ＭＰａ")),
        ("ksi", "MPa", 1000 * POUND * GRAVITY / 25.4**2),
        ("in", "mm", 25.4),
        ("cm2", "mm^2", 100),
        ("KN", "N", 1000),
        ("kn", "N", 1000),
        ("t", "N", 1000 * GRAVITY),
        ("%", "1", 0.01),
    ],
)
def test_units_agree_with_their_definitions(unit, base, expected):
    assert factor(unit, base) == pytest.approx(expected, rel=1e-13)


@pytest.mark.parametrize(
    ("value", "message"),
    [
        ("50mm", "fy: the value must be a stress"),
        ("50degC", "must be a stress"),
        ("50kis", "unknown unit 'kis': did you mean ksi"),
        ("5MPa/dB", "unknown unit"),
        ("20ton/in2", "metric, long or short"),
        ("1,234", "could be 1.234 or 1234"),
        *((text, "not a number") for text in ("nan", "inf", "3_87", "9**9**9", "10²", "3 87")),
        *((text, "not a number") for text in ("300+87", "1.2.3", "", None, True, [387])),
        ("1*__import__('os')", "not a number"),
        ("1e999", "must be a finite number"),
        (10**400, "too large"),
    ],
)
def test_a_bad_value_names_its_cause(value, message):
    with pytest.raises(ValueError, match=message):
        calculate("rect-cft", **TUBE | {"fy": value})


@given(st.integers(0, 10**11), st.sampled_from([",.", ".,", " ,", "'.", "\u202f,"]))
def test_grouped_numbers_with_decimals_need_no_hint(cents, marks):
    text = f"{cents // 100:,}.{cents % 100:02}".translate(str.maketrans(",.", marks))
    assert split_number(text, Marks("")) == (cents / 100, "")


@pytest.mark.parametrize(
    ("others", "delimiter", "text", "expected"),
    [
        ([], ",", "3.175", 3.175),
        (["32.9"], ",", "2,250", 2250),
        (["32,9"], ";", "3,175", 3.175),
        (["1.500,5"], ";", "2.250", 2250),
        (["32,9"], ";", "2.250", None),
        ([], ";", "2,250", None),
        ([], ",", "2,250", None),
        (["32,9", "3.2"], "\t", "2.250", None),
    ],
)
def test_a_table_settles_a_doubtful_number_or_refuses_it(others, delimiter, text, expected):
    marks = Marks.shown_by([*others, text], delimiter)
    if expected is None:
        with pytest.raises(ValueError, match="--decimal"):
            split_number(text, marks)
    else:
        assert split_number(text, marks)[0] == expected


def test_units_give_the_result_of_the_plain_call():
    depth = pint.UnitRegistry().Quantity(15, "cm")
    found = calculate("rect-cft", **TUBE | {"B": "4in", "D": depth, "fc": "316kgf/cm2"})
    plain = rect_cft.strength(**TUBE | {"B": 101.6, "fc": 3.16 * GRAVITY})
    assert pytest.approx((plain.N, plain.M)) == (found.result.N, found.result.M)
    assert "calculate" in dir(jointsym)


@pytest.mark.parametrize(
    ("name", "value", "guess"),
    [
        ("fy", 387e6, "3.87e+08Pa"),
        ("fy", 50, "50ksi"),
        ("fy", "387ksi", "387MPa"),
        ("fc", 316, "316kgf/cm2"),
        ("e", 0.05, "0.05m"),
    ],
)
def test_an_implausible_value_gets_a_result_and_a_unit(name, value, guess):
    with pytest.warns(RangeWarning):
        found = calculate("rect-cft", **TUBE | {name: value})
    assert found.result.N > 0
    assert f"did you mean {guess}" in found.warnings[0]


def test_an_impossible_shape_mentions_the_slip_behind_it():
    with pytest.raises(ValueError, match=r"t \(wall.*did you mean 0.1m"):
        calculate("rect-cft", **TUBE | {"B": 0.1})


def test_overflow_is_an_error():
    with pytest.raises(ValueError, match="overflows"):
        calculate("rect-cft", **TUBE | {"B": 1e200, "D": 1e200})
