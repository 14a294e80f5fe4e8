"""Rearrangements that change how an expression reads, and never its value."""

from __future__ import annotations

from collections.abc import Mapping

import sympy as sp


def factored(expr: sp.Expr, typical: Mapping[sp.Symbol, float]) -> sp.Expr:
    """Factor `expr`, writing each bracket so that it is positive at the `typical` point."""
    factors = []
    for factor in sp.Mul.make_args(sp.factor(expr)):
        base, power = factor.as_base_exp()
        if base.is_Add and power.is_integer and sp.sympify(base.xreplace(typical)).is_negative:
            factors += [(-1) ** power, (-base) ** power]
        else:
            factors.append(factor)
    return sp.Mul(*factors)
