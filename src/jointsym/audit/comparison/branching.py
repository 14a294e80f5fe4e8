"""Interval branch and bound: halve the box that may hide the worst value, until none can."""

from __future__ import annotations

import heapq
import math
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import numpy as np
import sympy as sp

from jointsym.audit.comparison.enclosure import (
    Box,
    Case,
    Doubt,
    Empty,
    Enclosure,
    Unsupported,
    ends,
    plus_multiple,
)
from jointsym.audit.comparison.problem import NOT_REAL, ZERO, Problem, place_text
from jointsym.audit.comparison.sampling import SIGNS, Extreme
from jointsym.audit.comparison.scaling import faces
from jointsym.symbolic import Array

_RESOLUTION = 1e-13  # of a coordinate's size: a narrower box is as good as a point
_MOST_CASES = 64
_POLISH = 24  # halvings spent on each bound after the tolerance is met


class Uncertified(Exception):
    """Why no bounds can be guaranteed."""


@dataclass(frozen=True)
class _Bound:
    """No `sign * ratio` in `box` is below `value`. Halving along `axis` should raise it most."""

    value: float
    box: Box
    axis: int | None
    downhill: tuple[float, ...]

    def __lt__(self, other: _Bound) -> bool:
        return self.value < other.value


def certify(
    problem: Problem, found: list[Extreme], tolerance: float, budget: int
) -> tuple[tuple[float, float], int]:
    """Outer bounds on the ratio, and the count of boxes. Better points are put into `found`."""
    search = _Search(problem, found, budget)
    try:
        search.prove_defined()
    except Uncertified:
        # Only interval arithmetic can tell a tall peak from a pole.
        for extreme in found:
            if extreme.runaway:
                raise extreme.runaway from None
        raise
    least, greatest = (search.bound(extreme, tolerance) for extreme in found)
    return (least, -greatest + 0.0), search.boxes


class _Search:
    def __init__(self, problem: Problem, found: list[Extreme], budget: int) -> None:
        self.problem, self.budget, self.boxes = problem, budget, 0
        self.whole: Box = tuple(zip(problem.low.tolist(), problem.high.tolist(), strict=True))
        self.scale = max(abs(extreme.value) for extreme in found)
        self.seen: dict[Box, dict[int, _Bound]] = {}
        self.flat = abs(sum(extreme.value for extreme in found)) <= 1e-9 * self.scale
        self.positive = dict.fromkeys(problem.exprs, True)

    @cached_property
    def ratio(self) -> sp.Expr:
        """approx / reference in the form that encloses best. Ask once both are proved defined."""
        approx, reference = self.problem.exprs.values()
        ratio = approx / reference
        if self.flat:  # no enclosure is tight on an identity in disguise
            simpler = sp.cancel(ratio) if ratio.is_rational_function() else sp.simplify(ratio)
            return simpler if simpler.is_number else ratio
        # Min(f, g) / g is Min(f / g, 1), which is plainly never above 1.
        for capped, cap, power in ((approx, reference, 1), (reference, approx, -1)):
            if (
                capped.func in (sp.Min, sp.Max)
                and cap in capped.args
                and all(self.positive.values())
            ):
                return capped.func(*(term / cap for term in capped.args), evaluate=False) ** power
        return ratio

    @cached_property
    def faces(self) -> list[Box]:
        return faces(self.ratio, self.problem.symbols, self.whole)

    def prove_defined(self) -> None:
        """Show both sides real and finite and the reference non-zero, or say where they are not."""
        if len(self.problem.exprs) < 2:
            raise Uncertified("a Python function cannot be enclosed")
        for side, expr in self.problem.exprs.items():
            waiting = [self.whole]
            while waiting:
                box = waiting.pop()
                try:
                    self._spend()
                    for _, value in self._cases(expr, box):
                        low, high = ends(value.range)
                        if side == "reference" and low <= 0 <= high:
                            raise Doubt(ZERO, expr)
                        self.positive[side] &= low > 0
                except Doubt as doubt:
                    axis = self._widest(box, doubt.expr)
                    if axis is not None:
                        waiting += _halves(box, axis)
                    elif doubt.trouble != NOT_REAL or not self._real_to_rounding(expr, box):
                        self._report(side, doubt, box)

    def _report(self, side: str, doubt: Doubt, box: Box) -> None:
        point = np.mean(box, axis=1)
        expr = self.problem.exprs[side]
        if expr.has(sp.Piecewise) or any(not p.exp.is_Rational for p in expr.atoms(sp.Pow)):
            # A branch may not apply at this very point, and an exponent may be whole or zero.
            near = np.array([point, *np.transpose(box)])
            sizes = np.abs(self.problem.values(side, near))
            usual = abs(self.problem.values(side, np.mean(self.whole, axis=1)[None])[0])
            if sizes.max() < 1e6 * usual and (doubt.trouble != ZERO or sizes.min() > usual / 1e6):
                place = place_text(self.problem.place(point))
                raise Uncertified(f"a part of {side} cannot be enclosed at {place}")
        raise self.problem.singular(side, doubt.trouble, point)

    def _real_to_rounding(self, expr: sp.Expr, box: Box) -> bool:
        try:
            return bool(self._cases(expr, box, lenient=True))
        except Doubt:
            return False

    def bound(self, best: Extreme, tolerance: float) -> float:
        """A value that `sign * ratio` is never below, and comes within `tolerance` of."""
        reached = self._at(best.sign, best.point)
        heap, polish = sorted(self._examined(face)[best.sign] for face in self.faces), _POLISH
        while True:
            worst = heap[0]
            for point in (np.array(worst.downhill), np.mean(worst.box, axis=1)):
                value = best.sign * float(self.problem.ratio(point[None])[0])
                if value < reached and (proved := self._at(best.sign, point)) < reached:
                    best.value, best.point, reached = value, point, proved
            # A relative tolerance means nothing where the ratio is zero.
            size = max(min(abs(reached), abs(worst.value)), 1e-9 * self.scale)
            if reached - worst.value <= tolerance * size < math.inf:
                polish -= 1
                spent = polish < 0 or self.boxes + 2 > self.budget
                if spent or worst.axis is None or reached - worst.value <= 1e-9 * size:
                    return worst.value
            if worst.axis is None:
                place = place_text(self.problem.place(worst.downhill))
                raise Uncertified(f"the enclosure does not narrow at {place}")
            heapq.heappop(heap)
            for half in _halves(worst.box, worst.axis):
                bound = self._examined(half)[best.sign]
                value = max(bound.value, worst.value)
                heapq.heappush(heap, _Bound(value, half, bound.axis, bound.downhill))

    def _spend(self) -> None:
        self.boxes += 1
        if self.boxes > self.budget:
            raise Uncertified(f"the budget of {self.budget:,} boxes ran out")

    def _cases(
        self, expr: sp.Expr, box: Box, lenient: bool = False
    ) -> list[tuple[Case, Enclosure]]:
        whole = Case.whole(self.problem.symbols, box, lenient)
        try:
            cases = list(islice(whole.split(expr), _MOST_CASES + 1))
        except Unsupported as function:
            raise Uncertified(f"{function} has no interval form here") from None
        if len(cases) > _MOST_CASES:
            if self._widest(box, expr) is None:
                raise Uncertified("too many branches meet at one point")
            raise Doubt(NOT_REAL, expr)
        return cases

    def _at(self, sign: int, point: Array) -> float:
        """A value that `sign * ratio` is sure not to exceed at one point."""
        try:
            cases = self._cases(self.ratio, tuple((x, x) for x in point.tolist()), lenient=True)
        except Doubt:
            return math.inf
        return max(sign * end for _, value in cases for end in ends(value.range))

    def _examined(self, box: Box) -> dict[int, _Bound]:
        if box not in self.seen:
            self._spend()
            try:
                cases = self._cases(self.ratio, box, lenient=True)
                self.seen[box] = {
                    sign: min(self._bounded(box, sign, *case) for case in cases) for sign in SIGNS
                }
            except Doubt as doubt:
                centre = tuple((low + high) / 2 for low, high in box)
                unknown = _Bound(-math.inf, box, self._widest(box, doubt.expr), centre)
                self.seen[box] = dict.fromkeys(SIGNS, unknown)
        return self.seen[box]

    def _bounded(self, box: Box, sign: int, case: Case, ratio: Enclosure) -> _Bound:
        value = ratio if sign > 0 else ratio.negated()
        try:
            for condition in case.conditions:
                value = _relaxed(value, condition)
        except Empty:
            return _Bound(math.inf, box, None, ())
        slopes = {i: ends(slope) for i, slope in value.slopes.items()}
        downhill = tuple(
            high if sum(slopes.get(i, ())) < 0 else low for i, (low, high) in enumerate(box)
        )
        # The width of a slope is what the enclosure overestimates by.
        gains = {
            i: high - low + 0.1 * abs(low + high)
            for i, (low, high) in slopes.items()
            if _divisible(box[i], self.whole[i])
        }
        axis = self._widest(box, self.ratio)
        if axis is not None and gains and 0 < sum(gains.values()) < math.inf:
            steepest = max(gains, key=gains.__getitem__)
            # Slopes do not show what a condition needs, so no side is left far behind.
            lag = 8 if case.conditions else 1e6
            if self._share(box, axis) < lag * self._share(box, steepest):
                axis = steepest
        return _Bound(ends(value.range)[0], box, axis, downhill)

    def _share(self, box: Box, axis: int) -> float:
        (low, high), (first, last) = box[axis], self.whole[axis]
        if 0 < 2 * first < last:
            return (math.log(high) - math.log(low)) / (math.log(last) - math.log(first))
        return (high - low) / (last - first)

    def _widest(self, box: Box, expr: sp.Expr) -> int | None:
        """The longest side that `expr` depends on and that can still be halved."""
        axes = [
            i
            for i, s in enumerate(self.problem.symbols)
            if _divisible(box[i], self.whole[i]) and expr.has(s)
        ]
        return max(axes, key=lambda i: self._share(box, i), default=None)


def _relaxed(value: Enclosure, condition: Enclosure) -> Enclosure:
    """Where `condition >= 0`, `value` is at least `value - k * condition` for any k >= 0."""
    best = value
    for i, slope in condition.slopes.items():
        rise = sum(ends(slope))
        k = sum(ends(value.slopes[i])) / rise if rise and i in value.slopes else 0
        if 0 < k < math.inf:
            trial = plus_multiple(value, -k, condition)
            if ends(trial.range)[0] > ends(best.range)[0]:
                best = trial
    return best


def _divisible(side: tuple[float, float], whole: tuple[float, float]) -> bool:
    size = max(abs(side[0]), abs(side[1]), 1e-15 * (whole[1] - whole[0]))
    return side[1] - side[0] > _RESOLUTION * size


def _halves(box: Box, axis: int) -> list[Box]:
    low, high = box[axis]
    middle = math.sqrt(low) * math.sqrt(high) if 0 < 2 * low < high else (low + high) / 2
    return [(*box[:axis], side, *box[axis + 1 :]) for side in ((low, middle), (middle, high))]
