"""The strength of the T-shaped frame in physical units: the least of column, beam and lever."""

import sympy as sp

from jointsym.embedded_beam import symbols as s
from jointsym.embedded_beam.derivation import sums
from jointsym.embedded_beam.symbols import D_b, D_c, L, N_u, P, h, k
from jointsym.plasticity.superposition import block
from jointsym.symbolic import Formula, derived


@derived
def ratios() -> tuple[Formula, ...]:
    """The dimensionless numbers that describe a joint."""
    unit = Formula(N_u, s.b_c * D_c * s.fc)
    bearing_force = s.bearing * s.fc * s.b_b * D_c  # on a flange embedded to the far face
    return (
        Formula(s.n, s.N / N_u, where=(unit,)),
        Formula(s.alpha, bearing_force / unit.expr, "embedded_beam.alpha"),
        Formula(s.beta, s.a / D_c),
        Formula(s.d, s.D_s / D_c),
        Formula(s.d_r, s.D_r / D_c),
        Formula(s.mu_f, s.A_f * s.fy_f / N_u, where=(unit,)),
        Formula(s.mu_w, s.A_w * s.fy_w / N_u, where=(unit,)),
        Formula(s.mu_r, s.A_r * s.fy_r / N_u, where=(unit,)),
    )


@derived
def conversion() -> Formula:
    """The pins' shear balances P L, and acts on the clear length of each half of the column."""
    shear = P * L / h
    return Formula(k, sp.factor(shear * (h - D_b) / 2 / (P * L)), "embedded_beam.conversion")


@derived
def beam() -> Formula:
    """The beam forms its hinge at the face of the column."""
    steel = {"compression": s.fy_b, "tension": s.fy_b}
    flange = block(bottom=D_b / 2 - s.t_f, top=D_b / 2, width=s.b_b, **steel)
    web = block(bottom=s.t_f - D_b / 2, top=D_b / 2 - s.t_f, width=s.t_w, **steel)
    like = {D_b: 10, s.t_f: 1}
    flanges, webs = (
        sp.factor(part.forces(0, like)[1]) for part in (flange + flange.mirrored(), web)
    )
    plastic = Formula(s.M_p, flanges + webs)
    load = s.M_p / (L - D_c / 2)
    return Formula(s.M_beam, k * load * L, where=(conversion(), plastic))


@derived
def beam_load() -> Formula:
    """P at failure. Its steps are the whole method."""
    column = Formula(s.M_column, s.m_column * N_u * D_c, where=(*ratios(), sums.column()))
    lever = Formula(
        s.M_lever,
        k * (s.m1 - s.m2) * N_u * D_c,
        "embedded_beam.conversion",
        (*ratios(), conversion(), *sums.lever()),
    )
    least = sp.Min(s.M_column, s.M_beam, s.M_lever)
    strength = Formula(s.M, least, "embedded_beam.least", (column, beam(), lever))
    return Formula(P, s.M / (k * L), where=(strength,))
