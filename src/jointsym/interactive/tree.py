"""Nested data with SymPy expressions as leaves, turned into JavaScript or into numbers."""

from __future__ import annotations

import dataclasses
import json
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np
import sympy as sp

from jointsym.symbolic import lambdified
from jointsym.symbolic.evaluation import javascript

ALONG = sp.Symbol("_along", nonnegative=True)
"""Runs from 0 to 1. An expression that holds it becomes a row of values: a point, a curve."""

SAMPLES = 81


def between(start: Any, end: Any) -> sp.Expr:
    """A value that runs from `start` to `end` along a curve."""
    return start + (end - start) * ALONG


@dataclasses.dataclass(init=False)
class Words:
    """Plain text in which each `{}` takes one of `values`, and `M_j` has a subscript."""

    text: str
    values: tuple[Any, ...]

    def __init__(self, text: str, *values: Any) -> None:
        if text.count("{}") != len(values):
            raise ValueError(f"{text!r} needs one value for each {{}}; got {len(values)}")
        self.text, self.values = text, values


def _mapped(tree: Any, change: Callable[[sp.Basic], Any]) -> Any:
    """`tree` as dicts and lists, with each expression changed."""
    if isinstance(tree, sp.Basic):
        return change(tree)
    if dataclasses.is_dataclass(tree):
        return {"kind": type(tree).__name__, **_mapped(vars(tree), change)}
    if isinstance(tree, Mapping):
        return {str(key): _mapped(value, change) for key, value in tree.items()}
    if isinstance(tree, list | tuple):
        return [_mapped(item, change) for item in tree]
    return tree


def leaves(tree: Any) -> list[sp.Basic]:
    """Every expression in `tree`, in order."""
    found: list[sp.Basic] = []
    _mapped(tree, found.append)
    return found


def as_javascript(tree: Any) -> str:
    """A JavaScript literal that may stand inside a script element."""

    def written(item: Any) -> str:
        if isinstance(item, sp.Basic):
            code = javascript(item)
            return f"_sample({SAMPLES}, {ALONG} => {code})" if item.has(ALONG) else code
        if isinstance(item, dict):
            return "{" + ", ".join(f"{written(k)}: {written(v)}" for k, v in item.items()) + "}"
        if isinstance(item, list):
            return "[" + ", ".join(map(written, item)) + "]"
        return json.dumps(item).replace("<", r"\u003c")

    return written(_mapped(tree, lambda expr: expr))


def compiled(tree: Any) -> Callable[[Mapping[str, Any]], Any]:
    """A function from values by name to the data that `as_javascript` gives in a browser."""
    exprs = leaves(tree)
    symbols = sorted(set().union(*(expr.free_symbols for expr in exprs)), key=str)
    function = lambdified(symbols, exprs)
    along = {ALONG.name: np.linspace(0, 1, SAMPLES)}

    def evaluate(values: Mapping[str, Any]) -> Any:
        known = {**values, **along}
        with np.errstate(all="ignore"):  # a hidden mark or a curve's far end may have no value
            found: Iterator[Any] = iter(function(*(np.asarray(known[s.name]) for s in symbols)))
        return _mapped(tree, lambda _: np.asarray(next(found))[()])

    return evaluate
