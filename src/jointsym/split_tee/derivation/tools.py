"""Two aids for long chains of formulas."""

from __future__ import annotations

import sympy as sp

from jointsym.split_tee.symbols import of
from jointsym.symbolic import Formula


class Min(sp.Min):
    """A minimum that does not try to order its arguments, which takes SymPy minutes here."""

    def __new__(cls, *args: sp.Expr, **_: bool) -> Min:
        return super().__new__(cls, *args, evaluate=False)


def applied(formula: Formula, part: str, *given: Formula, shared: tuple = ()) -> Formula:
    """A generic formula for the 'beam', 'column' or 'tee', with its symbols renamed to match.

    Symbols in `shared` keep their names. Each formula in `given` supplies one of the inputs.
    """
    names = {s: of(s, part) for s in formula.expr.free_symbols - set(shared)}
    expr = formula.expr.xreplace(names)
    parts = [applied(step, part, *given, shared=shared) for step in formula.where]
    supplied = [step for step in given if step.symbol in expr.free_symbols]
    own = formula.symbol if formula.symbol in shared else of(formula.symbol, part)
    return Formula(own, expr, formula.source, (*supplied, *parts))


def chained(symbol: sp.Symbol, expr: sp.Expr, *known: Formula, source: str = "") -> Formula:
    """`symbol = expr`, resting on each step of the `known` formulas that `expr` names."""
    steps = {step.symbol: step for formula in known for step in formula.steps}
    where = tuple(step for name, step in steps.items() if name in expr.free_symbols)
    return Formula(symbol, expr, source, where)
