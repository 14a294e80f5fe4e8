"""`Formula.javascript()` in a real JavaScript engine, against closed forms."""

import math

import pytest
import sympy as sp

from jointsym.symbolic import Formula, constant, symbol

x, y, u, keyword = (symbol(name, name, name) for name in ("x", "y", "u", "new"))


@pytest.mark.parametrize(
    "formula, given, expected",
    [
        (Formula(y, sp.Integral(u * sp.sin(u) ** 2, (u, 0, x))), {"x": math.pi}, math.pi**2 / 4),
        (Formula(y, 1 / sp.Integral(u, (u, 1, x)) ** 2), {"x": 3}, 1 / 16),
        (Formula(y, 2 * sp.Piecewise((1, (x > 0) & (x < 1)), (x, x >= 1))), {"x": 4}, 8),
        (Formula(y, sp.Piecewise((1, x > 0))), {"x": -1}, math.nan),
        (Formula(y, sp.Max(x, 1) - x ** sp.Rational(-2, 3)), {"x": 8}, 7.75),
        (Formula(y, constant("k", "1.5e-3", "a constant") * x), {"x": 2}, 0.003),
        (Formula(y, keyword + 1), {"new": 2}, 3),
        (Formula(y, y + 1, where=(Formula(y, 2 * x),)), {"x": 2}, 5),
    ],
)
def test_the_generated_function_gives_the_value(blank_page, formula, given, expected):
    found = blank_page.evaluate(formula.javascript(), given)
    assert found == pytest.approx(expected, rel=1e-13, nan_ok=True)
