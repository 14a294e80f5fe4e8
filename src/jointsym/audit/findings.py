"""Verdicts, kinds of evidence, and the ways in which a check reaches one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

import sympy as sp

from jointsym.symbolic.proof import is_zero

Verdict = Literal["assumed", "confirmed", "approximate", "differs", "unverifiable"]
Evidence = Literal["symbolic", "interval", "numeric", "none"]


@dataclass(frozen=True)
class Finding:
    """What one check found. `note` is plain text; a `differs` finding may carry both forms."""

    verdict: Verdict
    evidence: Evidence
    note: str
    printed: sp.Expr | None = None
    derived: sp.Expr | None = None


def assumed(note: str) -> Finding:
    """A definition, an assumption or an empirical law."""
    return Finding("assumed", "none", note)


def unverifiable(note: str) -> Finding:
    """A statement that we cannot check; `note` names the missing input."""
    return Finding("unverifiable", "none", note)


def identity(
    derived: sp.Expr | Sequence[sp.Expr], printed: sp.Expr | Sequence[sp.Expr], note: str
) -> Finding:
    """Confirmed if each derived form equals its printed one; else the first pair that differs."""
    pairs = (
        zip(derived, printed, strict=True)
        if isinstance(derived, Sequence)
        else [(derived, printed)]
    )
    for ours, theirs in pairs:
        if not is_zero(ours - theirs):
            return Finding("differs", "symbolic", note, sp.sympify(theirs), sp.sympify(ours))
    return Finding("confirmed", "symbolic", note)


def claim(holds: object, note: str, evidence: Evidence = "numeric") -> Finding:
    """Confirmed if `holds`. With numeric evidence, `note` states the points and the tolerance."""
    return Finding("confirmed" if holds else "differs", evidence, note)


def approximation(
    low: float, high: float, tolerated: float, note: str, evidence: Evidence = "numeric"
) -> Finding:
    """A simplification whose ratio to the full form spans `low` to `high`.

    It `differs` once it strays from 1 by more than `tolerated`. The note gains the measured error.
    """
    within = high - 1 <= tolerated and 1 - low <= tolerated
    side = "never above" if high <= 1 else "never below" if low >= 1 else "on both sides of"
    if low < 1 < high <= 1.001:  # an outer bound on a ratio that touches 1
        side = "at most 0.1% above"
    measured = f"The ratio runs from {low:.4f} to {high:.4f}: {side} the full form."
    return Finding("approximate" if within else "differs", evidence, f"{note} {measured}")


def to_printed_digits(value: float, printed: str) -> bool:
    """Whether `value` rounds to `printed`, which is a string so that its digits are known."""
    low, high = _rounds_from(printed)
    return low <= value <= high


def ratio_to_printed_digits(top: str, bottom: str, ratio: str) -> bool:
    """Whether two positive values that round to `top` and `bottom` can give the printed `ratio`."""
    (top_low, top_high), (bottom_low, bottom_high) = _rounds_from(top), _rounds_from(bottom)
    low, high = _rounds_from(ratio)
    return top_low / bottom_high <= high and top_high / bottom_low >= low


def _rounds_from(printed: str) -> tuple[float, float]:
    half = 10.0 ** int(Decimal(printed).as_tuple().exponent) / 2 * (1 + 1e-9)
    return float(printed) - half, float(printed) + half
