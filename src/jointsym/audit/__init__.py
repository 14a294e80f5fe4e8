"""Checks of what a paper prints against what its assumptions give."""

from jointsym.audit.checks import Check, Checks, Entry
from jointsym.audit.findings import (
    Evidence,
    Finding,
    Verdict,
    approximation,
    assumed,
    claim,
    identity,
    ratio_to_printed_digits,
    to_printed_digits,
    unverifiable,
)
from jointsym.symbolic.proof import is_zero

__all__ = [
    "Check",
    "Checks",
    "Entry",
    "Evidence",
    "Finding",
    "Verdict",
    "approximation",
    "assumed",
    "claim",
    "identity",
    "is_zero",
    "ratio_to_printed_digits",
    "to_printed_digits",
    "unverifiable",
]
