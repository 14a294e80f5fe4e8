"""Checks that every call makes on a tube."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from jointsym.rect_cft import symbols as s
from jointsym.rect_cft.derivation import plastic
from jointsym.symbolic import Array, PhysicalSymbol, checked, require


def checked_tube(
    B: Any, D: Any, t: Any, fy: Any, fc: Any, more: Mapping[PhysicalSymbol, Any]
) -> dict[str, Array]:
    """The inputs as arrays of one shape, by name."""
    given = checked({s.B: B, s.D: D, s.t: t, s.fy: fy, s.fc: fc, **more})
    half = np.minimum(given["B"], given["D"]) / 2
    message = "t (wall thickness) must be below half the shorter side, {half:g} mm; got {t:g}"
    require(given["t"] < half, message, half=half, t=given["t"])
    return given


def axial_limits(given: Mapping[str, Array]) -> tuple[Array, Array]:
    """Pure tension and the squash load."""
    tension, squash = plastic.limits()
    return tension(**given), squash(**given)
