"""Properties of an H-section, by integration over its plates and its four fillets."""

from __future__ import annotations

import sympy as sp

from jointsym.split_tee import symbols as s
from jointsym.split_tee.symbols import b, h, r, t_f, t_w
from jointsym.symbolic import Formula, derived
from jointsym.symbolic.algebra import factored

_u, _angle = sp.symbols("u angle", real=True)


def strip(width: sp.Expr, start: sp.Expr, end: sp.Expr, power: int) -> sp.Expr:
    """The integral of y**power over a rectangle that runs from y = start to y = end."""
    antiderivative = sp.integrate(_u**power, _u)
    return width * (antiderivative.subs(_u, end) - antiderivative.subs(_u, start))


def fillet(centre: sp.Expr, power: int) -> sp.Expr:
    """The integral of (centre + u)**power over a fillet: a square less a quarter circle.

    u runs from 0 at the circle's centre to r at the plate that the fillet lies against.
    """
    total = sp.S.Zero
    for k in range(power + 1):
        around = sp.integrate(sp.sin(_angle) ** k, (_angle, 0, sp.pi / 2))
        quarter_circle = strip(around, 0, r, k + 1)
        own = factored(strip(r, 0, r, k) - quarter_circle, {r: 1})
        total += sp.binomial(power, k) * centre ** (power - k) * own
    return total


def _about_strong_axis(power: int) -> sp.Expr:
    web = strip(t_w, 0, h / 2 - t_f, power)
    flange = strip(b, h / 2 - t_f, h / 2, power)
    return 2 * web + 2 * flange + 4 * fillet(h / 2 - t_f - r, power)


@derived
def properties() -> dict[str, Formula]:
    """Each property by the name of its symbol."""
    area = Formula(s.A, sp.collect(sp.expand(_about_strong_axis(0)), r))
    strong = Formula(s.I_x, _about_strong_axis(2))
    plates = strip(2 * t_f, -b / 2, b / 2, 2) + strip(h - 2 * t_f, -t_w / 2, t_w / 2, 2)
    formulas = (
        area,
        strong,
        Formula(s.I_y, plates + 4 * fillet(-(t_w / 2 + r), 2)),
        Formula(s.Z_x, s.I_x / (h / 2), where=(strong,)),
        Formula(s.Z_p, _about_strong_axis(1)),
        Formula(s.d_web, h - 2 * t_f - 2 * r),
        Formula(s.A_v, s.A - 2 * b * t_f + (t_w + 2 * r) * t_f, where=(area,)),
    )
    return {formula.symbol.name: formula for formula in formulas}
