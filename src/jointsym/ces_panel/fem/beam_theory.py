"""The elastic stiffness of a cruciform frame by virtual work, to check the model against."""

from functools import cache

import sympy as sp

from jointsym.ces_panel import derivation
from jointsym.ces_panel.fem.analysis import Analysis
from jointsym.ces_panel.fem.materials import CONCRETE_POISSON, concrete_of_set
from jointsym.ces_panel.specimens import Section

_RECTANGLE_SHEAR_FACTOR = 5 / 6


@cache
def _cantilever_flexibility() -> sp.Lambda:
    """Deflection under a unit end load, from bending and shear."""
    x, length, EI, GA = sp.symbols("x length EI GA", positive=True)
    return sp.Lambda((length, EI, GA), sp.integrate(x**2 / EI + 1 / GA, (x, 0, length)))


def frame_stiffness(analysis: Analysis) -> float:
    """Column shear per unit drift, in N: four Timoshenko cantilevers on a panel in pure shear.

    The concrete is uncracked and fully bonded, and fills the gross section as it does in the mesh.
    """
    specimen, constants = analysis.specimen, analysis.constants
    if specimen.weak_axis_steel:
        raise ValueError("the beam theory covers H-section columns only")
    E_c, E_s = concrete_of_set(specimen.concrete, analysis.material_set).E, constants.steel_modulus
    G_c, G_s = E_c / (2 + 2 * CONCRETE_POISSON), E_s / (2 + 2 * constants.steel_poisson)

    def arm(length: float, width: float, depth: float, steel: Section) -> float:
        web = steel.web.t * steel.lever
        inertia = (steel.width * steel.flange.t / 2 + web / 12) * steel.lever**2
        bending = E_c * width * depth**3 / 12 + E_s * inertia
        shear = _RECTANGLE_SHEAR_FACTOR * G_c * width * depth + G_s * web
        return float(_cantilever_flexibility()(length, bending, shear))

    l, h, D_b, D_c = specimen.span, specimen.height, specimen.beam_depth, specimen.column_depth
    column = arm((h - D_b) / 2, specimen.column_width, D_c, specimen.column_steel)
    beam = arm((l - D_c) / 2, specimen.beam_width, D_b, specimen.beam_steel)
    panel_shear = derivation.panel_shear()(Q_c=1, span=l, height=h, j_b=D_b, j_c=D_c)
    panel_web = specimen.panel_web.t * specimen.column_steel.lever
    panel = D_b / (G_c * specimen.column_width * D_c + G_s * panel_web)
    return h / (2 * column + 2 * (h / l) ** 2 * beam + panel_shear**2 * panel)
