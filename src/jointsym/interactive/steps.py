"""What a calculator computes: formulas, named values, roots and minima."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from itertools import count
from typing import Any

import numpy as np
import sympy as sp
from scipy import optimize, special

from jointsym.interactive.tree import as_javascript, compiled
from jointsym.symbolic import Formula

Values = Mapping[str, Any]
_SERIAL = count()


class Call(sp.Function):
    """A formula applied to its inputs. Each formula has a subclass of its own."""

    formula: Formula
    is_real = True

    def _javascript(self, printer: Any) -> str:
        given = zip(self.formula.inputs, self.args, strict=True)
        arguments = ", ".join(f"{s.name}: {printer._print(value)}" for s, value in given)
        return f"{type(self).__name__}({{{arguments}}})"


@cache
def _function(formula: Formula) -> type[Call]:
    def evaluate(*values: Any) -> Any:
        return formula(**{s.name: v for s, v in zip(formula.inputs, values, strict=True)})

    members = {"formula": formula, "_imp_": staticmethod(evaluate)}  # lambdify looks for _imp_
    return type(f"_{formula.symbol}_{next(_SERIAL)}", (Call,), members)


def call(formula: Formula, **changed: Any) -> sp.Expr:
    """The value of `formula` with some inputs changed, as an expression."""
    if unknown := changed.keys() - {s.name for s in formula.inputs}:
        raise ValueError(f"the formula for {formula.symbol} has no input {min(unknown)}")
    return _function(formula)(*(changed.get(s.name, s) for s in formula.inputs))


def part(formula: Formula, symbol: sp.Symbol) -> Formula:
    """The step of `formula` that gives `symbol`."""
    return {step.symbol: step for step in formula.steps}[symbol]


def greatest(*values: Any) -> sp.Expr:
    """`Max`, without SymPy's slow attempt to order the values."""
    return sp.Max(*values, evaluate=False)


def least(*values: Any) -> sp.Expr:
    """`Min`, likewise."""
    return sp.Min(*values, evaluate=False)


@dataclass(frozen=True)
class Let:
    """A name for a value."""

    symbol: sp.Symbol
    expr: Any

    @property
    def gives(self) -> tuple[sp.Symbol, ...]:
        return (self.symbol,)

    def solve(self, values: Values) -> Values:
        return {self.symbol.name: compiled(self.expr)(values)}

    def javascript(self) -> str:
        return f"var {as_javascript(self.symbol)} = {as_javascript(self.expr)};"


@dataclass(frozen=True)
class Root:
    """Where the increasing `expr` passes zero between `low` and `high`; else the nearer end."""

    symbol: sp.Symbol
    expr: sp.Expr
    low: Any
    high: Any

    @property
    def gives(self) -> tuple[sp.Symbol, ...]:
        return (self.symbol,)

    def solve(self, values: Values) -> Values:
        name, function = self.symbol.name, compiled(self.expr)
        low, high = compiled((self.low, self.high))(values)

        def residual(trial: float) -> float:
            return function({**values, name: trial})

        if residual(low) < 0 < residual(high):
            return {name: optimize.brentq(residual, low, high)}
        return {name: high if residual(high) <= 0 else low}

    def javascript(self) -> str:
        name, expr, low, high = map(as_javascript, (self.symbol, self.expr, self.low, self.high))
        return f"var {name} = _root({name} => {expr}, {low}, {high});"


@dataclass(frozen=True)
class Minimum:
    """The values, each between 0 and 1, that a descent of `expr` reaches from `start`."""

    expr: sp.Expr
    start: Mapping[sp.Symbol, Any]

    @property
    def gives(self) -> tuple[sp.Symbol, ...]:
        return tuple(self.start)

    def solve(self, values: Values) -> Values:
        """To the few digits that a still picture shows."""
        function = compiled(self.expr)

        def named(odds: Any) -> Values:
            return {s.name: x for s, x in zip(self.start, special.expit(odds), strict=True)}

        start = special.logit(compiled(list(self.start.values()))(values))
        simplex = np.vstack([start, start + np.eye(len(start)) / 2])
        found = optimize.minimize(
            lambda odds: function({**values, **named(odds)}),
            start,
            method="Nelder-Mead",
            options={"initial_simplex": simplex, "xatol": 1e-2, "fatol": 1e-6},
        )
        return named(found.x)

    def javascript(self) -> str:
        names, expr, start = map(as_javascript, (self.gives, self.expr, [*self.start.values()]))
        return f"var {names} = _minimum(({names}) => {expr}, {start});"


Step = Let | Root | Minimum
