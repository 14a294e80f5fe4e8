"""How far a simplified formula strays from its reference over a range of inputs."""

from __future__ import annotations

import math
from collections.abc import Mapping
from numbers import Integral, Real
from typing import Any

from jointsym.audit.comparison.branching import Uncertified, certify
from jointsym.audit.comparison.problem import Problem, SingularityError
from jointsym.audit.comparison.result import Comparison
from jointsym.audit.comparison.sampling import search

__all__ = ["Comparison", "SingularityError", "compare"]


def compare(
    approx: Any,
    reference: Any,
    domain: Mapping[Any, Any],
    *,
    tolerance: float = 1e-3,
    budget: int = 10_000,
    samples: int = 4096,
) -> Comparison:
    """The least and greatest `approx / reference` over `domain`, and where they occur.

    Each side is a SymPy expression, a `Formula`, a number or a function of keywords. Where a
    function returns one of the book's results, its first field is compared. `domain` maps each
    name or symbol to `(low, high)`, or to one number that is held fixed.

    Two closed forms are enclosed by interval branch and bound. If that ends within `budget`
    boxes the result is `certified`: `min_ratio` and `max_ratio` are then outer bounds, within
    the relative `tolerance` of the true extremes. Otherwise they are the extremes found by
    refining about `samples` points, and the true ones may lie further out.

    A pole, a non-real value or a zero reference raises `SingularityError`, a `ValueError`.
    """
    if not (isinstance(tolerance, Real) and 0 < float(tolerance) < 1):
        raise ValueError(f"tolerance must be above 0 and below 1; got {tolerance!r}")
    for name, count, fewest in (("budget", budget, 0), ("samples", samples, 2)):
        if not (isinstance(count, Integral) and fewest <= count < math.inf):
            raise ValueError(f"{name} must be a whole number, at least {fewest}; got {count!r}")

    problem = Problem(approx, reference, domain)
    found = search(problem, samples)
    try:
        bounds, boxes = certify(problem, found, tolerance, budget)
    except Uncertified as reason:
        return Comparison.of(problem, found, None, f"sampled, because {reason}")
    return Comparison.of(problem, found, bounds, f"interval arithmetic on {boxes:,} boxes")
