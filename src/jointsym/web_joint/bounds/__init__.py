"""Bounds on the collapse load of the paper's own model of the web joint."""

from __future__ import annotations

from dataclasses import dataclass, field
from numbers import Integral
from typing import TYPE_CHECKING

from numpy.typing import ArrayLike

from jointsym.symbolic import Array, Result, checked, described, require
from jointsym.web_joint import symbols as joint
from jointsym.web_joint.bounds import derivation, symbols
from jointsym.web_joint.bounds.optimum import best_twisting

if TYPE_CHECKING:
    from jointsym.web_joint.bounds.collapse import Collapse

__all__ = ["limit_analysis", "lower_bound", "twisting"]


@dataclass(frozen=True)
class LowerBoundResult(Result):
    """A moment that the model is sure to carry, and the pull that each ring could take."""

    m: float | Array = described(symbols.m_ring)
    p: float | Array = described(symbols.p)


@dataclass(frozen=True)
class TwistingResult(Result):
    """A moment that the model cannot exceed, and the mechanism that shows it."""

    m: float | Array = described(symbols.m_twist)
    a: float | Array = described(joint.a)
    b: float | Array = described(joint.b)
    alpha: float | Array = described(joint.alpha)


@dataclass(frozen=True)
class LimitAnalysisResult(Result):
    """The least upper bound on a mesh. `collapse.velocity` gives the mechanism."""

    m: float = described(symbols.m_shell)
    cells: int = described("cells along the tube, and round it")
    collapse: Collapse = field(repr=False, compare=False, kw_only=True)


def lower_bound(h: ArrayLike, dt: ArrayLike, beta: ArrayLike) -> LowerBoundResult:
    """The static bound from separate rings; arguments as `mechanism`. It does not depend on h."""
    given = checked({joint.h: h, joint.dt: dt, joint.beta: beta})
    found = derivation.ring_strength().trace(**given)
    return LowerBoundResult(found[symbols.m_ring], found[symbols.p])


def twisting(h: ArrayLike, dt: ArrayLike, beta: ArrayLike) -> TwistingResult:
    """The kinematic bound from a wall that twists; arguments as `mechanism`.

    Where the whole web yields and the wall stays still, m = 1, a = b = h and alpha = 0.
    """
    return TwistingResult(*best_twisting(**checked({joint.h: h, joint.dt: dt, joint.beta: beta})))


def limit_analysis(
    h: float, dt: float, beta: float, *, cells: int = 32, width: float = 0.0
) -> LimitAnalysisResult:
    """Kinematic limit analysis of one joint on a mesh of `cells` by `cells`: an upper bound.

    The default mesh takes a few seconds. `width` is the web's thickness over R; at 0 the web is
    the paper's line load. A solve that does not converge raises `RuntimeError`.
    """
    from jointsym.web_joint.bounds.collapse import joint_collapse

    given = checked({joint.h: h, joint.dt: dt, joint.beta: beta, symbols.width: width})
    require(given["h"].ndim == 0, "limit_analysis takes one joint at a time, not arrays")
    if not (isinstance(cells, Integral) and 4 <= cells <= 128):
        raise ValueError(f"cells must be a whole number from 4 to 128; got {cells!r}")
    found = joint_collapse(**{name: float(value) for name, value in given.items()}, cells=cells)
    return LimitAnalysisResult(found.load, cells, collapse=found)
