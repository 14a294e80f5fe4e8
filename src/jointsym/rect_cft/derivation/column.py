"""The moment that an eccentric load applies to a column that has bent."""

import sympy as sp

from jointsym.rect_cft.symbols import M, N, curvature, deflection, e, length, z
from jointsym.symbolic import Formula, derived


@derived
def applied_moment() -> Formula:
    """At mid-height, where the slope is zero. The curvature is taken as uniform."""
    slope = sp.integrate(curvature, z)
    bow = Formula(deflection, sp.integrate(slope, (z, 0, length / 2)))
    return Formula(M, N * (e + deflection), "rect_cft.second_order", (bow,))
