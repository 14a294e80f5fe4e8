"""The two formulas and their domain, checked and brought to one form."""

from __future__ import annotations

import inspect
import math
from collections.abc import Callable, Mapping
from dataclasses import fields
from typing import Any

import numpy as np
import sympy as sp

from jointsym.symbolic import Array, Formula, Result, lambdified
from jointsym.symbolic.symbols import with_constants

POLE, NOT_REAL, ZERO = "has a pole", "is not a real number", "is zero"


def place_text(place: Mapping[str, float]) -> str:
    """A point in words, such as 'h = 1, dt = 40'."""
    return ", ".join(f"{name} = {value:.6g}" for name, value in place.items())


class SingularityError(ValueError):
    """The ratio does not exist at `place`, a point of the domain."""

    def __init__(self, message: str, place: Mapping[str, float] | None = None) -> None:
        super().__init__(message)
        self.place = dict(place or {})


class Problem:
    """Both sides as functions of points, which are rows in the order of `names`.

    `exprs` holds the sides that are closed forms, in `symbols` and with exact numbers.
    """

    def __init__(self, approx: Any, reference: Any, domain: Mapping[Any, Any]) -> None:
        ranges = _ranges(domain)
        self.names = tuple(ranges)
        self.low, self.high = np.array(list(ranges.values())).T
        self.symbols = tuple(
            sp.Symbol(name, positive=True) if low > 0 else sp.Symbol(name, real=True)
            for name, (low, _) in ranges.items()
        )
        self.exprs: dict[str, sp.Expr] = {}
        self._functions: dict[str, Callable[[Array], Any]] = {}
        used: set[str] = set()
        for side, given in (("approx", approx), ("reference", reference)):
            if callable(given) and not isinstance(given, Formula | sp.Expr):
                keywords = self._keywords(side, given)
                self._functions[side] = _KeywordFunction(side, given, keywords, self.names)
                used.update(keywords)
            else:
                self.exprs[side] = self._closed_form(side, given)
                self._functions[side] = _numeric(self.symbols, self.exprs[side])
                used.update(s.name for s in self.exprs[side].free_symbols)
        # A misspelt name would otherwise leave a function's default value in force.
        if len(self.exprs) < 2 and (unused := sorted(set(self.names) - used)):
            raise ValueError(f"neither approx nor reference takes {', '.join(unused)}")

    def place(self, point: Any) -> dict[str, float]:
        """A point's coordinates by name."""
        return {name: float(value) for name, value in zip(self.names, point, strict=True)}

    def singular(self, side: str, trouble: str, point: Any) -> SingularityError:
        """The error that reports `trouble` in one side."""
        place = self.place(point)
        if trouble == POLE and side in self.exprs:
            exact = (sp.Rational(repr(value)) for value in place.values())
            value = self.exprs[side].evalf(subs=dict(zip(self.symbols, exact, strict=True)))
            if value.is_Float and math.isinf(float(value)):
                trouble = "is too large for a float"
        return SingularityError(f"{side} {trouble} at {place_text(place)}", place)

    def values(self, side: str, points: Array) -> Array:
        """One side at many points, all finite and real; a reference is not zero."""
        with np.errstate(all="ignore"):
            found = np.broadcast_to(self._functions[side](points), len(points))
        for trouble, where in (
            (POLE, np.isinf(found)),
            (NOT_REAL, np.isnan(found) | (np.imag(found) != 0)),
            (ZERO, (found == 0) & (side == "reference")),
        ):
            if where.any():
                raise self.singular(side, trouble, points[np.argmax(where)])
        return np.real(found).astype(float)

    def ratio(self, points: Array) -> Array:
        """approx / reference at many points."""
        with np.errstate(over="ignore"):
            return self.values("approx", points) / self.values("reference", points)

    def _require(self, side: str, needed: set[str]) -> None:
        if missing := sorted(needed - set(self.names)):
            raise ValueError(f"domain gives no range for {', '.join(missing)}, which {side} needs")

    def _keywords(self, side: str, function: Callable[..., Any]) -> list[str]:
        parameters = inspect.signature(function).parameters.values()
        if any(p.kind is p.POSITIONAL_ONLY for p in parameters):
            raise ValueError(f"{side} must take its inputs as keywords; wrap it in a lambda")
        named = [p for p in parameters if p.kind not in (p.VAR_KEYWORD, p.VAR_POSITIONAL)]
        self._require(side, {p.name for p in named if p.default is p.empty})
        if any(p.kind is p.VAR_KEYWORD for p in parameters):
            return list(self.names)
        return [p.name for p in named if p.name in self.names]

    def _closed_form(self, side: str, given: Any) -> sp.Expr:
        try:
            expr = given.unfolded if isinstance(given, Formula) else sp.sympify(given, strict=True)
        except sp.SympifyError:
            expr = None
        if not isinstance(expr, sp.Expr) or expr.is_Matrix:
            raise ValueError(
                f"{side} must be a SymPy expression, a Formula, a number or a function; "
                f"got {given!r}"
            )
        expr = with_constants(expr)
        self._require(side, {s.name for s in expr.free_symbols})
        if unknown := expr.atoms(sp.core.function.AppliedUndef):
            raise ValueError(f"{side} holds the undefined function {unknown.pop()}")
        exact = {number: sp.Rational(repr(float(number))) for number in expr.atoms(sp.Float)}
        for s in expr.free_symbols:
            index = self.names.index(s.name)
            low, high = self.low[index], self.high[index]
            # SymPy has already used the sign, as in sqrt(x**2) = x.
            if (s.is_nonnegative and low < 0) or (s.is_nonpositive and high > 0):
                sign = "negative" if s.is_nonnegative else "positive"
                raise ValueError(
                    f"the symbol {s.name} in {side} cannot be {sign}, "
                    f"but its range is {low:g} to {high:g}"
                )
            exact[s] = self.symbols[index]
        return expr.xreplace(exact)


def _ranges(domain: Mapping[Any, Any]) -> dict[str, tuple[float, float]]:
    if not isinstance(domain, Mapping) or not domain:
        raise ValueError(f"domain must map at least one name to (low, high); got {domain!r}")
    ranges: dict[str, tuple[float, float]] = {}
    for key, given in domain.items():
        try:
            ends = (given, given) if np.ndim(given) == 0 else given
            low, high = (math.nan if isinstance(end, str) else float(end) for end in ends)
        except (TypeError, ValueError):
            low = high = math.nan
        if not (low <= high and math.isfinite(high - low)):
            raise ValueError(
                f"the range of {key} must be (low, high), finite and in that order, "
                f"or one number; got {given!r}"
            )
        if str(key) in ranges:
            raise ValueError(f"domain gives {key} twice")
        ranges[str(key)] = (low, high)
    return ranges


def _numeric(symbols: tuple[sp.Symbol, ...], expr: sp.Expr) -> Callable[[Array], Any]:
    if expr.has(sp.zoo):
        return lambda points: np.inf
    try:
        function = lambdified(symbols, expr)
        with np.errstate(all="ignore"):
            function(*np.ones((len(symbols), 2)))
    except (NameError, TypeError, ValueError, NotImplementedError):  # NumPy lacks a function
        function = np.vectorize(sp.lambdify(symbols, expr, "mpmath"), [complex])
    return lambda points: function(*points.T)


class _KeywordFunction:
    """A user's function, called on whole arrays if it allows that, or else point by point."""

    def __init__(
        self, side: str, function: Callable[..., Any], keywords: list[str], names: tuple[str, ...]
    ) -> None:
        self.side, self.function, self.keywords, self.names = side, function, keywords, names
        self.takes_arrays = True

    def __call__(self, points: Array) -> Any:
        if self.takes_arrays and len(points) > 1:
            try:
                found = self._call(points.T.copy())
                if found.shape == (len(points),):
                    return found
            except Exception:  # a real failure comes back below, with its place
                pass
            self.takes_arrays = False
        return np.array([self._at(point) for point in points.tolist()])

    def _call(self, coordinates: Any) -> Any:
        given = dict(zip(self.names, coordinates, strict=True))
        found = self.function(**{name: given[name] for name in self.keywords})
        if isinstance(found, Result):
            found = getattr(found, fields(found)[0].name)
        if found is None or isinstance(found, str):
            raise ValueError(f"it must return a number; got {found!r}")
        return np.asarray(found, dtype=complex)

    def _at(self, point: list[float]) -> complex:
        try:
            return self._call(point).item()
        except (ZeroDivisionError, OverflowError):
            return math.inf
        except (TypeError, ValueError) as error:
            place = dict(zip(self.names, point, strict=True))
            message = f"{self.side} has no real value at {place_text(place)}: {error}"
            raise SingularityError(message, place) from error
