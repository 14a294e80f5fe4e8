"""Encloses an expression over a box, in mpmath's outward-rounded interval arithmetic.

Plain interval arithmetic overestimates a range in proportion to the box's width. A mean-value
form with slopes does so in proportion to the width squared. To keep
that rate at a kink or a jump, a box is split into cases, each smooth under its own conditions.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import Any, NamedTuple

import sympy as sp
from mpmath.libmp import (
    finf,
    fninf,
    from_float,
    from_int,
    fzero,
    libmpi,
    mpf_add,
    mpf_e,
    mpf_lt,
    mpf_neg,
    mpf_sign,
    to_float,
)

from jointsym.audit.comparison.problem import NOT_REAL, POLE

# mpmath's functions on pairs of raw numbers are several times faster than its `iv` objects.
Interval = tuple[Any, Any]
Box = tuple[tuple[float, float], ...]
_BITS = 53
_add, _sub, _mul, _div = libmpi.mpi_add, libmpi.mpi_sub, libmpi.mpi_mul, libmpi.mpi_div
_POSITIVE = (fzero, finf)


def _exactly(number: float) -> Interval:
    raw = from_int(number) if isinstance(number, int) else from_float(number)
    return raw, raw


_ONE = _exactly(1)


def _meet(a: Interval, b: Interval) -> Interval:
    met = (b[0] if mpf_lt(a[0], b[0]) else a[0], b[1] if mpf_lt(b[1], a[1]) else a[1])
    if mpf_lt(met[1], met[0]):
        raise Empty
    return met


def _hull(a: Interval, b: Interval) -> Interval:
    return (a[0] if mpf_lt(a[0], b[0]) else b[0], a[1] if mpf_lt(b[1], a[1]) else b[1])


def _holds_zero(a: Interval) -> bool:
    return bool(mpf_sign(a[0]) <= 0 <= mpf_sign(a[1]))


def ends(a: Interval) -> tuple[float, float]:
    """An interval's ends as floats, rounded outward."""
    return to_float(a[0], rnd="f"), to_float(a[1], rnd="c")


class Enclosure(NamedTuple):
    """f lies in `range`, and in `centre + Σ slopes[i] * e_i` for each e_i from -1 to 1.

    e_i is the i-th coordinate in half-widths from the box's centre. Without a finite slope,
    `centre` is None.
    """

    range: Interval
    centre: Interval | None
    slopes: dict[int, Interval]

    def tightened(self) -> Enclosure:
        if self.centre is None:
            return self
        spread = fzero
        for slope in self.slopes.values():
            spread = mpf_add(spread, libmpi.mpi_abs(slope)[1], _BITS, "c")
        linear = _add(self.centre, (mpf_neg(spread), spread), _BITS)
        return Enclosure(_meet(self.range, linear), self.centre, self.slopes)

    def within(self, limits: Interval) -> Enclosure:
        return Enclosure(_meet(self.range, limits), self.centre, self.slopes)

    def negated(self) -> Enclosure:
        slopes = {i: libmpi.mpi_neg(slope) for i, slope in self.slopes.items()}
        centre = self.centre and libmpi.mpi_neg(self.centre)
        return Enclosure(libmpi.mpi_neg(self.range), centre, slopes)


def _constant(value: Interval) -> Enclosure:
    return Enclosure(value, value, {})


def _scaled(slopes: dict[int, Interval], factor: Interval) -> dict[int, Interval]:
    return {i: _mul(slope, factor, _BITS) for i, slope in slopes.items()}


def _summed(a: dict[int, Interval], b: dict[int, Interval]) -> dict[int, Interval]:
    return a | {i: _add(a[i], slope, _BITS) if i in a else slope for i, slope in b.items()}


def _sum(u: Enclosure, v: Enclosure) -> Enclosure:
    span = _add(u.range, v.range, _BITS)
    if u.centre is None or v.centre is None:
        return Enclosure(span, None, {})
    return Enclosure(span, _add(u.centre, v.centre, _BITS), _summed(u.slopes, v.slopes))


def _product(u: Enclosure, v: Enclosure) -> Enclosure:
    span = _mul(u.range, v.range, _BITS)
    if u.centre is None or v.centre is None:
        return Enclosure(span, None, {})
    slopes = _summed(_scaled(u.slopes, v.range), _scaled(v.slopes, u.centre))
    return Enclosure(span, _mul(u.centre, v.centre, _BITS), slopes)


def plus_multiple(u: Enclosure, factor: float, v: Enclosure) -> Enclosure:
    """u + factor * v."""
    return _sum(u, _product(_constant(_exactly(factor)), v)).tightened()


def _quotient(u: Enclosure, v: Enclosure) -> Enclosure:
    span = _div(u.range, v.range, _BITS)
    if u.centre is None or v.centre is None or _holds_zero(v.centre):
        return Enclosure(span, None, {})
    centre = _div(u.centre, v.centre, _BITS)
    slopes = _summed(u.slopes, _scaled(v.slopes, libmpi.mpi_neg(centre)))
    return Enclosure(span, centre, {i: _div(s, v.range, _BITS) for i, s in slopes.items()})


Unary = Callable[[Interval, int], Interval]


def _composed(u: Enclosure, function: Unary, derivative: Unary, positive: bool) -> Enclosure:
    span = function(u.range, _BITS)
    if u.centre is None:
        return Enclosure(span, None, {})
    between = _hull(u.range, u.centre)
    if positive and mpf_sign(between[0]) <= 0:
        return Enclosure(span, None, {})
    slopes = _scaled(u.slopes, derivative(between, _BITS))
    return Enclosure(span, function(u.centre, _BITS), slopes)


def _power(u: Enclosure, exponent: sp.Rational) -> Enclosure:
    """A positive power. The base of a fractional one is not negative."""
    if exponent == 1:
        return u
    if u.centre is not None and not u.slopes:
        return _constant(libmpi.mpi_pow(u.range, _rational(exponent), _BITS))
    if exponent == 2 and u.centre is not None:
        slopes = _scaled(u.slopes, _add(u.range, u.centre, _BITS))
        span, centre = (libmpi.mpi_square(a, _BITS) for a in (u.range, u.centre))
        return Enclosure(span, centre, slopes)
    if exponent.q == 2:
        span = libmpi.mpi_sqrt(u.range, _BITS)
        root = Enclosure(span, None, {})
        if u.centre is not None and mpf_sign(u.centre[0]) > 0:
            centre = libmpi.mpi_sqrt(u.centre, _BITS)
            slope = _div(_ONE, _add(span, centre, _BITS), _BITS)
            root = Enclosure(span, centre, _scaled(u.slopes, slope))
        return _power(root, 2 * exponent)
    n = _rational(exponent)
    return _composed(
        u,
        lambda a, bits: libmpi.mpi_pow(a, n, bits),
        lambda a, bits: _mul(n, libmpi.mpi_pow(a, _sub(n, _ONE, bits), bits), bits),
        positive=exponent.q != 1,
    )


@lru_cache(maxsize=1024)
def _rational(number: sp.Rational) -> Interval:
    return _div(_exactly(int(number.p)), _exactly(int(number.q)), _BITS)


_FUNCTIONS: dict[Any, tuple[Unary, Unary]] = {
    sp.exp: (libmpi.mpi_exp, libmpi.mpi_exp),
    sp.log: (libmpi.mpi_log, lambda a, bits: _div(_ONE, a, bits)),
    sp.sin: (libmpi.mpi_sin, libmpi.mpi_cos),
    sp.cos: (libmpi.mpi_cos, lambda a, bits: libmpi.mpi_neg(libmpi.mpi_sin(a, bits))),
    sp.atan: (
        libmpi.mpi_atan,
        lambda a, bits: _div(_ONE, _add(_ONE, libmpi.mpi_square(a, bits), bits), bits),
    ),
}
_CONSTANTS = {sp.pi: libmpi.mpi_pi(_BITS), sp.E: (mpf_e(_BITS, "f"), mpf_e(_BITS, "c"))}
_REWRITTEN: dict[Any, Callable[..., sp.Expr]] = {
    sp.tan: lambda u: sp.sin(u) / sp.cos(u),
    sp.cot: lambda u: sp.cos(u) / sp.sin(u),
    sp.sec: lambda u: 1 / sp.cos(u),
    sp.csc: lambda u: 1 / sp.sin(u),
    sp.asin: lambda u: 2 * sp.atan(u / (1 + sp.sqrt(1 - u**2))),
    sp.acos: lambda u: sp.pi / 2 - sp.asin(u),
    sp.sinh: lambda u: (sp.exp(u) - sp.exp(-u)) / 2,
    sp.cosh: lambda u: (sp.exp(u) + sp.exp(-u)) / 2,
    sp.tanh: lambda u: 1 - 2 / (sp.exp(2 * u) + 1),
    sp.sign: lambda u: sp.Piecewise((1, u > 0), (-1, u < 0), (0, True)),
    sp.Heaviside: lambda u, at_zero: sp.Piecewise((1, u > 0), (0, u < 0), (at_zero, True)),
}


class Unsupported(Exception):
    """The expression holds a function that has no interval form here."""


@dataclass
class Doubt(Exception):
    """Somewhere in the box, `expr` may take a value that causes `trouble`."""

    trouble: str
    expr: sp.Expr


@dataclass
class _Fork(Exception):
    """`test >= 0` holds in one part of the box, and perhaps not in another."""

    test: sp.Expr


class Empty(Exception):
    """No point of the box meets the conditions of this case."""


class Case:
    """The part of a box in which every switch of an expression takes one side.

    `conditions` encloses quantities that are not negative there. A `lenient` case takes the
    argument of a root to be zero where it cannot be told from zero.
    """

    def __init__(self, known: dict[sp.Expr, Enclosure], lenient: bool) -> None:
        self.known, self.lenient = known, lenient
        self.decided: dict[sp.Expr, bool] = {}
        self.conditions: list[Enclosure] = []

    @classmethod
    def whole(cls, symbols: Sequence[sp.Symbol], box: Box, lenient: bool) -> Case:
        known = {}
        for i, (s, (low, high)) in enumerate(zip(symbols, box, strict=True)):
            span, centre = (from_float(low), from_float(high)), _exactly((low + high) / 2)
            radius = libmpi.mpi_abs(_sub(span, centre, _BITS))[1]
            known[s] = Enclosure(span, centre, {i: (radius, radius)} if high > low else {})
        return cls(known, lenient)

    def split(self, expr: sp.Expr) -> Iterator[tuple[Case, Enclosure]]:
        """Cases that cover this one, each with an enclosure of `expr`."""
        try:
            yield self, self.enclose(expr)
        except Empty:
            return
        except _Fork as fork:
            for holds in (True, False):
                yield from self._given(fork.test, holds).split(expr)

    def _given(self, test: sp.Expr, holds: bool) -> Case:
        case = Case(dict(self.known), self.lenient)
        value = self.known[test]
        condition = (value if holds else value.negated()).within(_POSITIVE)
        case.known[test] = condition if holds else condition.negated()
        case.known[-test] = case.known[test].negated()
        case.decided = self.decided | {test: holds}
        case.conditions = [*self.conditions, condition]
        return case

    def enclose(self, expr: sp.Expr) -> Enclosure:
        found = self.known.get(expr)
        if found is None:
            found = self.known[expr] = self._computed(expr)
        return found

    def _computed(self, expr: sp.Expr) -> Enclosure:
        if expr.is_Rational:
            return _constant(_rational(expr))
        if expr.is_Add:
            return reduce(_sum, map(self.enclose, expr.args)).tightened()
        if expr.is_Mul:
            return self._fraction(expr.args)
        if expr.is_Pow:
            base, exponent = expr.args
            if not exponent.is_Rational:
                return self._any_power(expr)
            return self._fraction([expr]) if exponent.p < 0 else self._raised(base, exponent)
        if expr.func in _FUNCTIONS:
            argument = self.enclose(expr.args[0])
            if expr.func is sp.log and mpf_sign(argument.range[0]) <= 0:
                raise Doubt(NOT_REAL if mpf_sign(argument.range[1]) < 0 else POLE, expr)
            return _composed(argument, *_FUNCTIONS[expr.func], expr.func is sp.log)
        if expr in _CONSTANTS:
            return _constant(_CONSTANTS[expr])
        if expr.func in _REWRITTEN:
            return self.enclose(_REWRITTEN[expr.func](*expr.args))
        return self._switched(expr)

    def _fraction(self, factors: Sequence[sp.Expr]) -> Enclosure:
        above, below = [], []
        for factor in factors:
            if factor.is_Pow and factor.exp.is_Rational and factor.exp.p < 0:
                below.append(self._raised(factor.base, -factor.exp))
                if _holds_zero(below[-1].range):
                    raise Doubt(POLE, factor.base)
            else:
                above.append(self.enclose(factor))
        numerator = reduce(_product, above) if above else _constant(_ONE)
        return _quotient(numerator, reduce(_product, below)).tightened() if below else numerator

    def _raised(self, base: sp.Expr, exponent: sp.Rational) -> Enclosure:
        return _power(self.enclose(base) if exponent.q == 1 else self._root_base(base), exponent)

    def _root_base(self, base: sp.Expr) -> Enclosure:
        """The base of a power that need not be whole, and so is real only from zero up."""
        value = self.enclose(base)
        if mpf_sign(value.range[0]) >= 0:
            return value
        if not self.lenient or mpf_sign(value.range[1]) < 0:
            raise Doubt(NOT_REAL, base)
        return value.within(_POSITIVE)

    def _any_power(self, expr: sp.Pow) -> Enclosure:
        (low, high), exponent = self._root_base(expr.base).range, self.enclose(expr.exp)
        if mpf_sign(low) <= 0 < mpf_sign(exponent.range[0]):  # it rises from zero, with no log
            top = libmpi.mpi_pow((high, high), exponent.range, _BITS)[1] if high != fzero else fzero
            return Enclosure((fzero, top), None, {})
        logarithm = self.enclose(sp.log(expr.base, evaluate=False))
        return _composed(_product(exponent, logarithm), *_FUNCTIONS[sp.exp], False)

    def _switched(self, expr: sp.Expr) -> Enclosure:
        if expr.func is sp.Abs:
            (u,) = expr.args
            return self.enclose(u) if self._not_negative(u, True) else self.enclose(u).negated()
        if expr.func in (sp.Min, sp.Max):
            sign, chosen = (1 if expr.func is sp.Max else -1), expr.args[0]
            for rival in expr.args[1:]:
                if not self._not_negative(sign * (chosen - rival), True):
                    chosen = rival
            value = self.enclose(chosen)
            for low, high in (self.enclose(rival).range for rival in expr.args):
                value = value.within((low, finf) if sign > 0 else (fninf, high))
            return value
        if expr.func is sp.Piecewise:
            for branch, condition in expr.args:
                if self._holds(condition):
                    return self.enclose(branch)
            raise Doubt(NOT_REAL, expr)
        if expr.is_number and not expr.is_real:
            raise Doubt(NOT_REAL, expr)
        raise Unsupported(expr.func.__name__)

    def _holds(self, condition: Any) -> bool:
        if condition in (sp.true, sp.false):
            return bool(condition)
        if condition.func in (sp.And, sp.Or):
            return (all if condition.func is sp.And else any)(map(self._holds, condition.args))
        if condition.func in (sp.Ge, sp.Le):
            return self._not_negative(condition.gts - condition.lts)
        if condition.func in (sp.Gt, sp.Lt):
            return not self._not_negative(condition.lts - condition.gts)
        if condition.func in (sp.Eq, sp.Ne):
            gap = condition.lhs - condition.rhs
            equal = self._not_negative(gap) and self._not_negative(-gap)
            return equal == (condition.func is sp.Eq)
        if condition.func in (sp.Not, sp.ITE):
            return self._holds(condition.to_nnf())
        raise Unsupported(condition.func.__name__)

    def _not_negative(self, test: sp.Expr, either_at_zero: bool = False) -> bool:
        if test in self.decided:
            return self.decided[test]
        low, high = (mpf_sign(end) for end in self.enclose(test).range)
        if low >= 0:
            return True
        if high < 0 or (high == 0 and either_at_zero):
            return False
        raise _Fork(test)
