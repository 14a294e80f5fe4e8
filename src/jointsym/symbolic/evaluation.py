"""Expressions as NumPy and JavaScript code. A definite integral becomes a Gauss sum in both."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, reduce
from typing import Any

import numpy as np
import sympy as sp
from sympy.printing.jscode import JavascriptCodePrinter

from jointsym.symbolic.symbols import with_constants

GAUSS_POINTS = 32  # for smooth integrands: split an integral at its kinks


@cache
def _gauss_rule() -> tuple[Any, Any]:
    """Points and weights on the interval from 0 to 1."""
    points, weights = np.polynomial.legendre.leggauss(GAUSS_POINTS)
    return (points + 1) / 2, weights / 2


def lambdified(arguments: Sequence[sp.Symbol], exprs: Any) -> Callable[..., Any]:
    """A NumPy function of one expression, or of a list with their common parts shared."""
    many = isinstance(exprs, list | tuple)
    plain = [with_constants(sp.sympify(expr)) for expr in (exprs if many else [exprs])]
    if unknown := sp.Tuple(*plain).free_symbols - set(arguments):
        raise ValueError(f"no argument is given for {', '.join(sorted(map(str, unknown)))}")
    integrals = sorted(sp.Tuple(*plain).atoms(sp.Integral), key=sp.default_sort_key)
    if integrals:
        return _with_quadrature(arguments, plain if many else plain[0], integrals)
    plain = [_with_opaque_extremes(expr) for expr in plain]
    function = sp.lambdify(
        arguments, plain if many else plain[0], [np], cse=True, docstring_limit=0
    )
    if any(expr.has(sp.Piecewise) for expr in plain):
        # NumPy evaluates every branch, and an unused one may divide by zero.
        return np.errstate(divide="ignore", invalid="ignore", over="ignore")(function)
    return function


def _with_opaque_extremes(expr: sp.Basic) -> sp.Basic:
    """Min and Max under NumPy's names. SymPy would compare their arguments at every rebuild."""
    if not expr.has(sp.Min, sp.Max):
        return expr
    parts = [_with_opaque_extremes(part) for part in expr.args]
    name = {sp.Min: "minimum", sp.Max: "maximum"}.get(expr.func)
    return reduce(sp.Function(name, real=True), parts) if name else expr.func(*parts)


def _on_unit_interval(integral: sp.Integral, fraction: sp.Symbol) -> sp.Expr:
    if len(integral.limits) != 1 or len(integral.limits[0]) != 3:
        raise ValueError(f"only single, definite integrals can be evaluated: {integral}")
    variable, low, high = integral.limits[0]
    return (high - low) * integral.function.xreplace({variable: low + (high - low) * fraction})


def _with_quadrature(
    arguments: Sequence[sp.Symbol], exprs: Any, integrals: list[sp.Integral]
) -> Callable[..., Any]:
    fraction = sp.Symbol("_fraction", positive=True)
    names = {integral: sp.Symbol(f"_integral{i}") for i, integral in enumerate(integrals)}
    integrands = lambdified(
        [*arguments, fraction], [_on_unit_interval(integral, fraction) for integral in integrals]
    )
    rest = [e.xreplace(names) for e in exprs] if isinstance(exprs, list) else exprs.xreplace(names)
    outer = lambdified([*arguments, *names.values()], rest)
    points, weights = _gauss_rule()

    def function(*values: Any) -> Any:
        sampled = integrands(*(np.asarray(value)[..., None] for value in values), points)
        return outer(*values, *(np.sum(sample * weights, axis=-1) for sample in sampled))

    return function


_RESERVED = """Math NaN arguments await break case catch class const continue debugger default
delete do else enum eval export extends false finally for function if implements import in
instanceof interface let new null package private protected public return static super switch
this throw true try typeof var void while with yield"""


class _JavascriptPrinter(JavascriptCodePrinter):
    reserved_words = set(_RESERVED.split())

    def _print_Integral(self, integral: sp.Integral) -> str:
        integrand = _on_unit_interval(integral, sp.Symbol("_fraction", positive=True))
        shared, (rest,) = sp.cse(integrand, sp.numbered_symbols("_part"))
        parts = "".join(f"const {name} = {self._print(part)}; " for name, part in shared)
        term = f"{{ {parts}return _sum + _weight*({self._print(rest)}); }}"
        rule = np.transpose(_gauss_rule()).tolist()
        return f"{rule}.reduce((_sum, [_fraction, _weight]) => {term}, 0)"

    def _print_Piecewise(self, cases: sp.Piecewise) -> str:
        """Where no case holds the value is NaN, as in NumPy."""
        chain = "".join(f"{self._print(when)} ? {self._print(e)} : " for e, when in cases.args)
        return f"({chain}NaN)"

    def _print_NaN(self, _: sp.Expr) -> str:
        return "NaN"

    def _print_BooleanAtom(self, truth: sp.Basic) -> str:
        return "true" if truth else "false"

    _print_BooleanTrue = _print_BooleanFalse = _print_BooleanAtom


def javascript(expr: sp.Basic) -> str:
    """`expr` as a JavaScript expression. A symbol named like a keyword gains an underscore."""
    return _JavascriptPrinter({"strict": True}).doprint(with_constants(expr))
