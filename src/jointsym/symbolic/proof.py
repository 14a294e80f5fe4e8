"""Decide whether an expression is identically zero, or say that we cannot."""

from __future__ import annotations

import random
from collections.abc import Callable

import sympy as sp

from jointsym.symbolic.symbols import with_constants


class Undecided(RuntimeError):
    """The expression vanishes at every trial point, but no reduction to zero was found."""


def is_zero(expr: sp.Expr) -> bool:
    """True if `expr` reduces to zero; False if it is non-zero at an exact point.

    One point is enough to refute an identity, but no number of points proves one.
    """
    expr = with_constants(sp.sympify(expr))
    if expr == 0:
        return True
    if has_counterexample(expr):
        return False
    reductions: tuple[Callable[[sp.Expr], sp.Expr], ...] = (
        _numerator,
        lambda e: _numerator(e.rewrite(sp.sin, sp.cos, sp.tan, sp.exp)),
        sp.simplify,
    )
    if any(reduce(expr) == 0 for reduce in reductions):
        return True
    raise Undecided(f"cannot reduce to zero, and cannot refute: {expr}")


def _numerator(expr: sp.Expr) -> sp.Expr:
    return sp.expand(sp.numer(sp.together(expr)))


def has_counterexample(expr: sp.Expr) -> bool:
    """Whether `expr` is non-zero at one of a few seeded rational points."""
    generator = random.Random(0)
    for _ in range(3):
        point = {s: _trial_value(s, generator) for s in sorted(expr.free_symbols, key=str)}
        # Rounding noise changes with the precision; a true non-zero value does not.
        coarse, fine = (
            expr.xreplace({s: sp.N(v, digits) for s, v in point.items()}).evalf(digits)
            for digits in (40, 80)
        )
        if fine.is_finite and fine != 0 and abs(coarse - fine) < 1e-20 * abs(fine):
            return True
    return False


def _trial_value(s: sp.Symbol, generator: random.Random) -> sp.Expr:
    if s.is_integer:
        return sp.Integer(generator.randint(1, 9)) * (-1 if s.is_nonpositive else 1)
    return sp.Rational(generator.randint(100, 900), 997) * (-1 if s.is_nonpositive else 1)
