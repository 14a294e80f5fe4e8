"""Bond, friction and bearing between a steel node and a concrete node.

    steel --(friction element and spring)-- slider --(bears, but does not pull)-- concrete

The engine's friction element keeps its last friction force after it opens. So it is never allowed
to open: the gap is a spring of its own, and a pair of forces clamps the slider to the steel. The
clamp's pressure times the friction coefficient is the bond.
"""

import numpy as np

from jointsym.ces_panel.fem.constants import Constants
from jointsym.ces_panel.fem.mesh import Contact
from jointsym.ces_panel.fem.script import Script
from jointsym.symbolic import Array

# The friction element feels only this share of the pressure, and has a coefficient to match. Its
# open-or-closed state lags a step behind, and with a small share that cannot upset the solver.
_SENSED = 0.01
_OPEN_STIFFNESS = 1e-3  # MPa/mm: holds a loose piece of concrete in place


def add_interface(
    script: Script,
    steel: int,
    concrete: int,
    contact: Contact,
    point: Array,
    constants: Constants,
) -> None:
    """Join two nodes of three freedoms."""
    normal = contact.side * np.eye(3)[contact.axis]
    stiffness = 2 * constants.bearing_stiffness * contact.area  # two springs in series
    slider = script.node(point)
    along = [axis + 1 for axis in range(3) if axis != contact.axis]
    script.add("equalDOF", concrete, slider, *along)

    script.tagged(
        "element",
        "zeroLengthContactASDimplex",
        *(steel, slider, _SENSED * stiffness, constants.slip_stiffness * contact.area),
        *(constants.friction / _SENSED, "-orient", *normal, "-intType", 1),
    )
    script.spring((steel, slider), [contact.axis], (1 - _SENSED) * stiffness)
    gap = (slider, concrete)[:: contact.side]
    script.spring(gap, [contact.axis], _OPEN_STIFFNESS * contact.area, stiffness)

    clamp = normal * contact.area * constants.bond / constants.friction
    script.load(steel, clamp)
    script.load(slider, -clamp)
