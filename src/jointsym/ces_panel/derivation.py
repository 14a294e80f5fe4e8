"""From equilibrium, geometry and the Mises condition to the panel's formulas."""

import sympy as sp

from jointsym.ces_panel import symbols as s
from jointsym.symbolic import Formula, derived


def equilibrium() -> list[sp.Eq]:
    """Moments on the whole frame, moments on one beam, and forces on the panel's upper half."""
    return [
        sp.Eq(s.Q_c * s.height, s.Q_b * s.span),
        sp.Eq(s.T * s.j_b, s.Q_b * (s.span - s.j_c) / 2),
        sp.Eq(s.Q_p, 2 * s.T - s.Q_c),
    ]


def _as_one_fraction(ratio: sp.Expr) -> sp.Expr:
    """A ratio of the frame's lengths, with the terms in the height gathered."""
    above, below = map(sp.expand, sp.fraction(sp.cancel(ratio)))
    sign = 1 if (above + below).coeff(s.height * s.span) > 0 else -1
    return sp.collect(sign * above, s.height) / sp.collect(sign * below, s.height)


@derived
def panel_shear() -> Formula:
    """Equation (1): the panel's shear from the column's."""
    solution = sp.solve(equilibrium(), [s.Q_b, s.T, s.Q_p], dict=True)[0]
    return Formula(s.Q_p, _as_one_fraction(solution[s.Q_p] / s.Q_c) * s.Q_c, "ces_panel.eq1")


def strain_along(x: sp.Expr, y: sp.Expr, shear: sp.Expr) -> sp.Expr:
    """The normal strain in the direction (x, y) of a uniform small strain."""
    tensor = sp.Matrix([[s.eps_x, shear / 2], [shear / 2, s.eps_y]])
    direction = sp.Matrix([x, y])
    return direction.dot(tensor * direction) / direction.dot(direction)


def diagonal_readings() -> list[sp.Eq]:
    """What the two gauges read when the panel both shears and stretches."""
    length = sp.sqrt(s.j_b**2 + s.j_c**2)
    return [
        sp.Eq(s.delta_1, sp.factor(length * strain_along(s.j_c, s.j_b, s.gamma_p))),
        sp.Eq(s.delta_2, sp.factor(-length * strain_along(s.j_c, -s.j_b, s.gamma_p))),
    ]


@derived
def shear_angle() -> Formula:
    """Equation (2): adding the two readings cancels the stretching."""
    first, second = diagonal_readings()
    (angle,) = sp.solve(sp.Eq(first.lhs + second.lhs, first.rhs + second.rhs), s.gamma_p)
    return Formula(s.gamma_p, sp.factor(angle), "ces_panel.eq2")


def mises_stress(stress: sp.Matrix) -> sp.Expr:
    """The equivalent stress of a 3 by 3 stress tensor."""
    deviator = stress - stress.trace() / 3 * sp.eye(3)
    return sp.sqrt(sp.expand(sp.Rational(3, 2) * (deviator * deviator).trace()))


@derived
def shear_yield() -> Formula:
    """The stress at which a plate yields in pure shear."""
    stress = sp.Matrix([[0, s.tau_y, 0], [s.tau_y, 0, 0], [0, 0, 0]])
    (root,) = sp.solve(sp.Eq(mises_stress(stress), s.sigma_y), s.tau_y)
    return Formula(s.tau_y, root, "ces_panel.claim.shear_yield")


def rosette_readings() -> list[sp.Eq]:
    """What gauges at 0, 45 and 90 degrees read."""
    gauges = {s.eps_0: (1, 0), s.eps_45: (1, 1), s.eps_90: (0, 1)}
    return [sp.Eq(gauge, strain_along(x, y, s.gamma)) for gauge, (x, y) in gauges.items()]


@derived
def rosette() -> Formula:
    """The shear stress under a rosette, while the plate is elastic."""
    strains = sp.solve(rosette_readings(), [s.eps_x, s.eps_y, s.gamma], dict=True)[0]
    strain = Formula(s.gamma, strains[s.gamma])
    return Formula(s.tau, s.E_s * s.gamma / (1 + s.nu) / 2, "ces_panel.claim.rosette", (strain,))


@derived
def concrete_shear_strength() -> Formula:
    """Equation (5), an empirical law."""
    return Formula(s.F_s, s.shear_slope * s.fc + s.shear_intercept, "ces_panel.eq5")


@derived
def effective_area() -> Formula:
    """The paper's definition: the mean of two widths times the mean of two depths."""
    return Formula(s.A_e, (s.B_c + s.B_b) * (s.D_c + s.D_s) / 4, "ces_panel.claim.effective_area")


@derived
def panel_strength() -> Formula:
    """Equation (4): the strengths of concrete, web and weak-axis flanges, added."""

    def yield_shear(yield_stress: sp.Expr, area: sp.Expr) -> sp.Expr:
        return shear_yield().expr.subs(s.sigma_y, yield_stress) * area

    parts = (
        Formula(s.Q_concrete, s.F_s * s.shape_factor * s.A_e, where=(concrete_shear_strength(),)),
        Formula(s.Q_web, s.web_factor * yield_shear(s.fy_web, s.A_web)),
        Formula(s.Q_flange, s.flange_factor * yield_shear(s.fy_flange, s.A_flange)),
    )
    return Formula(s.Q_panel, sum(part.symbol for part in parts), "ces_panel.eq4", parts)


@derived
def column_strength() -> Formula:
    """Equation (3): the column shear at which (1) reaches the panel's strength."""
    (shear,) = sp.solve(sp.Eq(panel_shear().expr, s.Q_panel), s.Q_c)
    expr = _as_one_fraction(shear / s.Q_panel) * s.Q_panel
    return Formula(s.Q_column, expr, "ces_panel.eq3", (panel_strength(),))


@derived
def rising_branch() -> Formula:
    """Our compression curve up to the peak; its exponent makes the first slope Young's modulus."""
    shape = s.n * s.X / (s.n - 1 + s.X**s.n)
    first_slope = (shape / s.X).subs(s.X**s.n, 0)  # the power vanishes at X = 0, as n > 1
    (exponent,) = sp.solve(sp.Eq(first_slope, s.A), s.n)
    return Formula(s.sigma_c, s.f_p * shape, where=(Formula(s.n, exponent),))


@derived
def tensile_strength() -> Formula:
    """Our assumption: the paper gives no tensile strength."""
    return Formula(s.f_t, s.cracking_factor * sp.sqrt(s.fc))


@derived
def tension_softening() -> Formula:
    """Izumo's law with the paper's exponent, c = 1."""
    return Formula(s.sigma_t, s.f_t / s.X_t)
