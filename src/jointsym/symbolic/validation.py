"""Checks on the numbers that a public call is given."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from jointsym.symbolic.printing import unit_text
from jointsym.symbolic.symbols import PhysicalSymbol

Array = NDArray[np.float64]


class InputError(ValueError):
    """Invalid input. `where` marks the offending elements of an array."""

    def __init__(self, message: str, where: Any = True) -> None:
        super().__init__(message)
        self.where = where


class RangeWarning(UserWarning):
    """Valid input outside the range that the paper studied. `where` marks the elements."""

    def __init__(self, message: str, where: Any = True) -> None:
        super().__init__(message)
        self.where = where


def require(holds: Any, message: str, **values: Any) -> None:
    """Raise `ValueError` unless `holds` everywhere; `message` is formatted at the first failure."""
    if not np.all(holds):
        raise InputError(_at_first_failure(holds, message, values), np.logical_not(holds))


def warn_outside(inside: Any, message: str, **values: Any) -> None:
    """As `require`, but give a `RangeWarning`, reported at the caller's own line."""
    if np.all(inside):
        return
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("jointsym."):
        level, frame = level + 1, frame.f_back
    warning = RangeWarning(_at_first_failure(inside, message, values), np.logical_not(inside))
    warnings.warn(warning, stacklevel=level)


def _at_first_failure(holds: Any, message: str, values: Mapping[str, Any]) -> str:
    holds, *arrays = np.broadcast_arrays(holds, *values.values())
    first = np.argmin(holds)
    return message.format(**{k: v.flat[first] for k, v in zip(values, arrays, strict=True)})


def checked(given: Mapping[PhysicalSymbol, Any]) -> dict[str, Array]:
    """The values as float arrays of one shape, by name, each checked against its symbol's range."""
    arrays = {s.name: _within_range(s, value) for s, value in given.items()}
    try:
        broadcast = dict(zip(arrays, np.broadcast_arrays(*arrays.values()), strict=True))
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items() if array.ndim)
        raise InputError(f"the shapes of the arguments do not broadcast: {shapes}") from None
    for s in given:
        if s.about.studied:
            (low, high), array = s.about.studied, arrays[s.name]
            warn_outside(
                (low <= array) & (array <= high),
                f"{s.name} = {{value:g}} is outside the range that the paper studied, "
                f"{low:g} to {high:g} {unit_text(s.about.unit)}".rstrip(),
                value=array,
            )
    return broadcast


def _within_range(s: PhysicalSymbol, value: Any) -> Array:
    about = s.about
    limits = f"{about.limits} {unit_text(about.unit)}".rstrip()
    try:
        if value is None or np.asarray(value).dtype.kind not in "iufO":
            raise TypeError
        array = np.asarray(value, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{s.name} must be a real number, {limits}; got {value!r}") from None
    valid = np.isfinite(array)
    for limit, compare in (
        (about.above, np.greater),
        (about.at_least, np.greater_equal),
        (about.below, np.less),
        (about.at_most, np.less_equal),
    ):
        if limit is not None:
            valid &= compare(array, limit)
    message = f"{s.name} ({about.meaning}) must be {limits}; got {{value:g}}"
    require(valid, message, value=array)
    return array
