"""The ideal sandwich shell of von Mises material: its yield condition and its plastic work.

Forces are in units of N_0 = σ_y t and moments in units of M_0 = σ_y t²/4.
"""

from __future__ import annotations

import sympy as sp

from jointsym.symbolic import derived, symbol

AXES = ("x", "y", "xy")
FORCES = tuple(symbol(f"n_{i}", f"n_{{{i}}}", f"membrane force {i}, over N_0") for i in AXES)
MOMENTS = tuple(symbol(f"m_{i}", f"m_{{{i}}}", f"shell moment {i}, over M_0") for i in AXES)
STRESSES = tuple(symbol(f"s_{i}", f"s_{{{i}}}", f"face stress {i}, over yield") for i in AXES)
STRAINS = (
    symbol("e_x", r"\varepsilon_x", "strain rate along x"),
    symbol("e_y", r"\varepsilon_y", "strain rate along y"),
    symbol("e_xy", r"\gamma", "engineering shear strain rate"),
)


def mises(s_x: sp.Expr, s_y: sp.Expr, s_xy: sp.Expr) -> sp.Expr:
    """The square of the equivalent stress in plane stress: 1 at yield."""
    return s_x**2 - s_x * s_y + s_y**2 + 3 * s_xy**2


def face_stresses(force: sp.Expr, moment: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """The stresses of two faces, each t/2 thick and t/4 off the middle, that carry n and m."""
    first, second, t = sp.symbols("first second t", cls=sp.Dummy)
    area, lever = t / 2, t / 4
    balance = [
        area * (first + second) - force * t,
        area * lever * (first - second) - moment * t**2 / 4,
    ]
    ((first, second),) = sp.linsolve(balance, first, second)
    return first, second


@derived
def yield_condition() -> tuple[sp.Expr, sp.Expr]:
    """F_1 and F_2: the shell yields when either face does, at F = 1."""
    first, second = zip(*map(face_stresses, FORCES, MOMENTS), strict=True)
    return mises(*first), mises(*second)


@derived
def _face_work() -> sp.Expr:
    # Normality: the strain rate is a multiple of the gradient of the yield function.
    multiple = sp.Dummy("multiple", positive=True)
    surface = mises(*STRESSES)
    flow = [e - multiple * surface.diff(s) for e, s in zip(STRAINS, STRESSES, strict=True)]
    (stress,) = sp.linsolve(flow, *STRESSES)
    on_surface = {multiple: sp.sqrt(sp.expand(mises(*stress) * multiple**2))}
    work = sp.expand(sum(s * e for s, e in zip(stress, STRAINS, strict=True)))
    number, form = sp.factor(work**2).subs(on_surface).cancel().as_content_primitive()
    return 2 * sp.sqrt(number) * sp.sqrt(sp.expand(form / 4))


def face_work(e_x: sp.Expr, e_y: sp.Expr, e_xy: sp.Expr) -> sp.Expr:
    """The rate of plastic work per unit volume, over σ_y, at these strain rates."""
    rates = dict(zip(STRAINS, map(sp.sympify, (e_x, e_y, e_xy)), strict=True))
    return _face_work().xreplace(rates)


def line_work(opening: sp.Expr, sliding: sp.Expr, rotation: sp.Expr, lever: sp.Expr) -> sp.Expr:
    """The work per unit length of a yield line, over N_0. `lever` is M_0/N_0.

    The line is a narrow band, which its rigid neighbours keep from stretching lengthwise.
    """
    faces = (opening - lever * rotation, opening + lever * rotation)
    return sum(face_work(face, 0, sliding) / 2 for face in faces)
