"""The lever's and the frame's strength in numbers."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from jointsym.embedded_beam import symbols as s
from jointsym.embedded_beam.derivation import frame, sums
from jointsym.symbolic import Array, Result, checked, described, lambdified, require, warn_outside

MODES = ("column", "beam", "lever")
TESTED_LOAD = 0.2  # the paper's axial force over the column's squash load
_ROUNDING = 1e-12


@dataclass(frozen=True)
class Lever(Result):
    """The greatest and the least moment that the embedded length can meet."""

    m1: float | Array = described(s.m1)
    m2: float | Array = described(s.m2)


@dataclass(frozen=True)
class Strength(Result):
    """The frame's strength. Every `M` is a moment in the column at the beam's flange."""

    P: float | Array = described(s.P)
    mode: Any = described("what fails first: column, beam or lever")
    M: float | Array = described(s.M)
    M_column: float | Array = described(s.M_column)
    M_beam: float | Array = described(s.M_beam)
    M_lever: float | Array = described(s.M_lever)
    n: float | Array = described(s.n)
    m1: float | Array = described(s.m1)
    m2: float | Array = described(s.m2)


def lever(
    *,
    n: ArrayLike,
    alpha: ArrayLike,
    beta: ArrayLike,
    d: ArrayLike,
    mu_f: ArrayLike,
    mu_w: ArrayLike,
    mu_r: ArrayLike,
) -> Lever:
    """The lever's dimensionless moments for any embedment. It resists `m1 - m2` in all.

    We lack the specimens' dimensions, so only a short embedment gets a range warning.
    """
    joint = {s.n: n, s.alpha: alpha, s.beta: beta, s.d: d}
    given = checked(joint | {s.mu_f: mu_f, s.mu_w: mu_w, s.mu_r: mu_r})
    _require_within("lever", given)
    _warn_if_short(given)
    m1, m2 = sums.lever()
    return Lever(m1(**given), m2(**given))


def strength(
    *,
    N: ArrayLike,
    b_c: ArrayLike,
    D_c: ArrayLike,
    fc: ArrayLike,
    D_s: ArrayLike,
    A_f: ArrayLike,
    A_w: ArrayLike,
    fy_f: ArrayLike,
    fy_w: ArrayLike,
    D_r: ArrayLike,
    A_r: ArrayLike,
    fy_r: ArrayLike,
    b_b: ArrayLike,
    D_b: ArrayLike,
    t_f: ArrayLike,
    t_w: ArrayLike,
    fy_b: ArrayLike,
    a: ArrayLike,
    h: ArrayLike,
    L: ArrayLike,
    bearing: ArrayLike = 2.0,
) -> Strength:
    """The beam load at which a T-shaped frame fails, and what fails. `example()` gives inputs.

    A column without steel has `A_f = A_w = 0`. Shear in the members and the panel is not checked.
    """
    given = checked(
        {s.N: N, s.b_c: b_c, s.D_c: D_c, s.fc: fc}
        | {s.D_s: D_s, s.A_f: A_f, s.A_w: A_w, s.fy_f: fy_f, s.fy_w: fy_w}
        | {s.D_r: D_r, s.A_r: A_r, s.fy_r: fy_r}
        | {s.b_b: b_b, s.D_b: D_b, s.t_f: t_f, s.t_w: t_w, s.fy_b: fy_b}
        | {s.a: a, s.h: h, s.L: L, s.bearing: bearing}
    )
    _require_geometry(given)
    found = evaluated(**given)
    for part in ("column", "lever"):
        _require_within(part, found, "N", found["N_u"])
    _warn_if_short(found)
    load = found["n"] / axial_limits("column", found)[1]
    warn_outside(
        (load >= 0) & (load <= TESTED_LOAD + _ROUNDING),
        f"N is {{load:.3g}} of the column's squash load; the paper studied 0 to {TESTED_LOAD}",
        load=load,
    )
    found["mode"] = np.array(MODES)[np.argmin([found[f"M_{mode}"] for mode in MODES], axis=0)]
    return Strength(**{field.name: found[field.name] for field in fields(Strength)})


def evaluated(**given: Any) -> dict[str, Any]:
    """Every step of the method by name, with no check on the inputs."""
    return {symbol.name: value for symbol, value in frame.beam_load().trace(**given).items()}


def axial_limits(part: str, values: Mapping[str, Any]) -> tuple[Any, Any]:
    """The least and the greatest n that the 'lever' or the 'column' carries."""
    return _limits(part)(*(values[symbol.name] for symbol in _LIMIT_INPUTS))


_LIMIT_INPUTS = (s.alpha, s.beta, s.mu_f, s.mu_w, s.mu_r)


@cache
def _limits(part: str) -> Callable[..., Any]:
    return lambdified(_LIMIT_INPUTS, sums.axial_limits()[part])


def _require_within(part: str, values: Mapping[str, Any], name: str = "n", unit: Any = 1) -> None:
    low, high = axial_limits(part, values)
    require(
        (low - _ROUNDING <= values["n"]) & (values["n"] <= high + _ROUNDING),
        f"{name} (axial force) must lie in the {part}'s domain, "
        "from {low:.7g} to {high:.7g}; got {force:.7g}",
        low=low * unit,
        high=high * unit,
        force=values[name],
    )


def _require_geometry(given: Mapping[str, Array]) -> None:
    for smaller, larger in (
        (s.a, s.D_c),
        (s.b_b, s.b_c),
        (s.D_r, s.D_c),
        (s.D_s, s.D_r),
        (s.t_w, s.b_b),
    ):
        require(
            given[smaller.name] <= given[larger.name],
            f"{smaller} ({smaller.about.meaning}) must be at most "
            f"{larger} ({larger.about.meaning}), {{limit:g}} mm; got {{value:g}}",
            value=given[smaller.name],
            limit=given[larger.name],
        )
    D_b, D_c = given["D_b"], given["D_c"]
    steel, area = 2 * (given["A_f"] + given["A_r"]) + given["A_w"], given["b_c"] * D_c
    require(
        steel < area,
        "2 A_f + A_w + 2 A_r must be below the column's area, {area:g} mm²; got {steel:g}",
        steel=steel,
        area=area,
    )
    require(2 * given["t_f"] < D_b, "t_f must be below half of D_b = {D_b:g}; got {t_f:g}", **given)
    require(given["h"] > D_b, "h must be above D_b = {D_b:g}; got {h:g}", **given)
    require(2 * given["L"] > D_c, "L must be above half of D_c = {D_c:g}; got {L:g}", **given)


def _warn_if_short(values: Mapping[str, Any]) -> None:
    limit = sums.least_embedment()(**values)
    warn_outside(
        (values["beta"] >= limit - _ROUNDING) | (values["mu_f"] + values["mu_w"] == 0),
        "the beam stops short of the column's far flange (beta = {beta:.3g}, below {limit:.3g}): "
        "the result assumes that it is still joined to the whole of the column's steel",
        beta=values["beta"],
        limit=limit,
    )
