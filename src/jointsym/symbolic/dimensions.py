"""Dimensional analysis over force and length, which is all that statics needs."""

from __future__ import annotations

from functools import cache

import sympy as sp
from sympy.core.function import AppliedUndef

from jointsym.symbolic.symbols import PhysicalSymbol

_NEWTON, _MILLIMETRE = sp.symbols("N mm", positive=True)
_UNITS = {"N": _NEWTON, "mm": _MILLIMETRE, "MPa": _NEWTON / _MILLIMETRE**2, "rad": sp.S.One}


class DimensionError(ValueError):
    """An expression adds, compares or equates unlike quantities."""


@cache
def dimension_of_unit(unit: str) -> sp.Expr:
    """A unit written with N, mm, MPa and rad, such as 'N*mm/rad', in powers of N and mm."""
    dimension = sp.sympify(unit, locals=_UNITS)
    if dimension.free_symbols - {_NEWTON, _MILLIMETRE}:
        raise DimensionError(f"unit {unit!r} must be written with N, mm, MPa and rad")
    return dimension


def dimension_of(expr: sp.Basic) -> sp.Expr | None:
    """The dimension of `expr` in powers of N and mm; None for zero, which fits any."""
    if expr in (sp.S.Zero, sp.oo, -sp.oo):
        return None
    if isinstance(expr, PhysicalSymbol):
        return dimension_of_unit(expr.about.unit)
    if isinstance(expr, sp.Symbol | AppliedUndef):
        raise DimensionError(f"{expr} has no unit: make it with jointsym.symbolic.symbol")
    if expr.is_Atom:
        return sp.S.One
    if isinstance(expr, sp.Add | sp.Min | sp.Max | sp.Abs | sp.UnevaluatedExpr):
        return _common(expr, expr.args)
    if isinstance(expr, sp.Mul):
        factors = [dimension_of(factor) for factor in expr.args]
        return None if None in factors else sp.Mul(*factors)
    if isinstance(expr, sp.Pow) and expr.exp.is_number:
        base = dimension_of(expr.base)
        return None if base is None else base ** sp.Rational(str(expr.exp)) if base != 1 else base
    if isinstance(expr, sp.Piecewise):
        for _, condition in expr.args:
            for relation in condition.atoms(sp.core.relational.Relational):
                _common(relation, relation.args)
        return _common(expr, [value for value, _ in expr.args])
    if isinstance(expr, sp.Integral):
        for limit in expr.limits:
            _common(expr, limit)
        return dimension_of(expr.function * sp.Mul(*expr.variables))
    if isinstance(expr, sp.sign | sp.atan2):
        _common(expr, expr.args)
        return sp.S.One
    for argument in expr.args:
        if dimension_of(argument) not in (None, 1):
            raise DimensionError(f"{argument} in {expr} must be dimensionless")
    return sp.S.One


def _common(whole: sp.Basic, parts: list[sp.Basic]) -> sp.Expr | None:
    found = {dimension_of(part) for part in parts} - {None}
    if len(found) > 1:
        raise DimensionError(f"{whole} mixes {' and '.join(sorted(map(str, found)))}")
    return found.pop() if found else None
