"""A stress field and a mechanism for the paper's shell. Lengths are in R, forces in N_0.

u runs along the tube, v round it and w outward. Only the yield condition is shared with the
derivation of the paper's own mechanism.
"""

from __future__ import annotations

from dataclasses import dataclass

import sympy as sp

from jointsym.plasticity.shell import face_work, line_work
from jointsym.symbolic import Formula, derived
from jointsym.web_joint.bounds.symbols import (
    e_hinge,
    e_kink,
    e_twist,
    ell,
    eta,
    m_ring,
    m_short,
    m_twist,
    n_alpha,
    p,
    psi,
    share,
)
from jointsym.web_joint.derivation.work import shell_parameter
from jointsym.web_joint.symbols import a, alpha, beta, h, kappa, omega, phi, x


def strains(u: sp.Expr, v: sp.Expr, w: sp.Expr) -> tuple[sp.Matrix, sp.Matrix]:
    """The stretching and the bending of a cylinder: axial, hoop and engineering shear parts.

    Bending is the gradient of the wall's rotation, with Sanders and Koiter's twist. The faces
    strain by stretching ± omega * bending.
    """
    tilt_x, tilt_phi = -sp.diff(w, x), v - sp.diff(w, phi)
    spin = (sp.diff(v, x) - sp.diff(u, phi)) / 2
    stretching = [sp.diff(u, x), sp.diff(v, phi) + w, sp.diff(u, phi) + sp.diff(v, x)]
    twist = sp.diff(tilt_x, phi) + sp.diff(tilt_phi, x) + spin
    return sp.Matrix(stretching), sp.Matrix([sp.diff(tilt_x, x), sp.diff(tilt_phi, phi), twist])


def ring_equilibrium(force: sp.Expr, moment: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """By virtual work, the loads round and outward that a hoop force and moment balance."""
    v, w = sp.Function("v")(phi), sp.Function("w")(phi)
    stretching, bending = strains(0, v, w)
    work = force * stretching[1] + omega * moment * bending[1]
    along, outward = (
        sum((-1) ** n * sp.diff(work.diff(f.diff(phi, n)), phi, n) for n in range(3))
        for f in (v, w)
    )
    return along, outward


def _by_half_angle(expr: sp.Expr, t: sp.Expr) -> sp.Expr:
    """`expr` where tan(alpha / 2) = t."""
    return expr.subs(sp.tan(alpha / 2), t).subs(
        {sp.sin(alpha): 2 * t / (1 + t**2), sp.cos(alpha): (1 - t**2) / (1 + t**2)}
    )


@dataclass(frozen=True)
class Ring:
    """A ring pulled at phi = 0. It lifts off for phi < alpha; beyond, its stresses stay level."""

    force: sp.Expr
    moment: sp.Expr
    angle: Formula
    load: Formula


@derived
def ring() -> Ring:
    """The strongest ring that has a hinge under the web and another where it touches down."""
    # The lifted arc carries one force, tangent at alpha. Its moment follows from the lever arm.
    force = n_alpha * sp.cos(alpha - phi)
    moment = -(1 - n_alpha) + (n_alpha - force) / omega
    (touching,) = sp.solve((force + moment).subs(phi, 0) - 1, n_alpha)
    pull = 2 * force.diff(phi).subs({phi: 0, n_alpha: touching})

    t = sp.Dummy("t", positive=True)  # tan(alpha / 2)
    pull = sp.cancel(_by_half_angle(pull, t))
    (best,) = sp.solve(pull.diff(t), t)
    strongest = {n_alpha: sp.cancel(_by_half_angle(touching, best))}
    return Ring(
        force.subs(strongest),
        moment.subs(strongest),
        Formula(alpha, 2 * sp.atan(best), where=(shell_parameter(),)),
        Formula(p, pull.subs(t, best), where=(shell_parameter(),)),
    )


@derived
def ring_strength() -> Formula:
    """The web pulls with p, or with its own yield force if that is less, and pushes with beta."""
    (height,) = sp.solve(p * ell - beta * (2 * h - ell), ell)
    couple = p * sp.integrate(x, (x, h - height, h)) - beta * sp.integrate(x, (x, -h, h - height))
    return Formula(m_ring, sp.Min(1, sp.factor(couple / (beta * h**2))), where=(ring().load,))


@dataclass(frozen=True)
class Arc:
    """A ring's arc from 0 to alpha under a unit lift. `turn` is its rotation.

    `gaps` are the openings of the hinges at 0 (half of it) and at alpha.
    """

    v: sp.Expr
    w: sp.Expr
    turn: sp.Expr
    gaps: tuple[sp.Expr, sp.Expr]


@derived
def arc() -> Arc:
    """A rigid motion with w = 1 at the web and w = 0 at alpha; `share` places the hoop stretch."""
    w = sp.sin(alpha - phi) / sp.sin(alpha)
    v = psi + w.diff(phi)
    stretch = v.subs(phi, 0) - v.subs(phi, alpha)
    turn = psi - v.subs(phi, alpha) - share * stretch
    return Arc(v, w, turn, (v.subs(phi, 0), -v.subs(phi, alpha)))


@derived
def wall_densities() -> tuple[sp.Expr, sp.Expr, sp.Expr]:
    """Work on one side of the web when each arc moves in proportion to the lift W(x).

    They are: both hinges, per unit W; twist and shear at phi, per unit |W'|; and a kink at phi,
    per unit jump in W'.
    """
    shape = arc()
    stretching, bending = strains(0, x * shape.v, x * shape.w)
    faces = (sp.expand(stretching + side * omega * bending) for side in (1, -1))
    return (
        sum(line_work(gap, 0, psi, omega) for gap in shape.gaps),
        sum(face_work(*face) for face in faces) / 2,
        line_work(0, 0, shape.w, omega),
    )


@derived
def wall_work() -> tuple[Formula, Formula, Formula]:
    """The work of both sides, for alpha up to the ring's angle and the best share.

    A hinge opens at no cost until its gap is omega * psi, and the outer hinge takes all that it
    can, because that lessens the turn. Then bending outweighs stretching everywhere, so the faces
    strain in opposite senses and the work is that of bending alone.
    """
    shape = arc()
    (free,) = sp.solve(shape.gaps[1] - omega * psi, psi)
    turn = Formula(psi, sp.Max(free, shape.turn.subs(share, 1).expand()))
    twist = sp.expand(strains(0, x * shape.v, x * shape.w)[1][2])
    hinge, shear = line_work(0, 0, 1, omega), face_work(0, 0, omega)

    def over_both_arcs(density: sp.Expr) -> sp.Expr:
        t = sp.Dummy("t")  # alpha - phi
        return 2 * sp.integrate(density.subs(phi, alpha - t), (t, 0, alpha))

    return (
        Formula(e_hinge, 2 * len(shape.gaps) * hinge * psi, where=(turn,)),
        Formula(e_twist, sp.factor(shear * over_both_arcs(twist)), where=(turn,)),
        Formula(
            e_kink, sp.factor(_by_half_angle(hinge * over_both_arcs(shape.w), sp.tan(alpha / 2)))
        ),
    )


@derived
def twisting_strength() -> Formula:
    """The work equation for a unit rotation of the beam about a point ell below the flange."""
    depth = sp.Dummy("depth")
    beam, peak = ell - depth, ell - a
    slopes = (peak / a, -1)  # of the pull, which follows the beam below its peak
    stretched = sp.integrate(beam - slopes[0] * depth, (depth, 0, a))
    squashed = sp.integrate(-beam, (depth, ell, 2 * h))
    wall = (
        e_hinge * peak * ell / 2
        + e_twist * 2 * peak
        + e_kink * sp.factor(slopes[0] + (slopes[0] - slopes[1]) - slopes[1])
    )
    web = sp.factor(stretched) + sp.factor(squashed)
    return Formula(
        m_twist, (web + sum(term / beta for term in wall.args)) / h**2, where=wall_work()
    )


@derived
def stationary() -> tuple[sp.Expr, sp.Expr]:
    """The best 1/a² for a given ell, and the best ell for a given a."""
    strength = sp.expand(twisting_strength().expr)
    inverse = sp.Dummy("inverse")
    ((inverse_square,),) = sp.linsolve([strength.diff(a).subs(a**-2, inverse)], inverse)
    ((height,),) = sp.linsolve([strength.diff(ell)], ell)
    return inverse_square, height


@derived
def short_strength() -> Formula:
    """A closed form from the twisting mechanism. Every step adds work, so it is an upper bound."""
    half = sp.tan(ring().angle.expr / 2)
    turn = arc().turn.subs(share, sp.S.Half)
    # In the twist, alpha = 2 atan(√omega) is rounded up to 2 √omega.
    works = {
        work.symbol: sp.factor(
            _by_half_angle(work.expr.subs(psi, turn), half).subs(alpha, 2 * half)
        )
        for work in wall_work()
    }
    hinge = works[e_hinge]
    # The twist is charged on ell, which is more than the peak lift ell - a.
    strength = twisting_strength().expr + 2 * e_twist * a / (beta * h**2)
    strength = sp.expand(strength.subs(works).subs(beta, hinge / kappa))

    # A a + B / a is least at 2 √(A B), and what remains is a parabola in ell.
    rising, falling = strength.coeff(a, 1), strength.coeff(a, -1)
    least = 2 * sp.sqrt(sp.factor(rising * falling / (1 - kappa))) * sp.sqrt(1 - kappa)
    square, linear, constant = sp.Poly(strength.coeff(a, 0) + least, ell).all_coeffs()
    ratio = Formula(kappa, hinge / beta, where=(shell_parameter(),))
    loss = sp.factor_terms(sp.expand(1 + linear * h / 2))
    ends = Formula(eta, sp.Piecewise((1 - loss, kappa < 1), (0, True)), where=(ratio,))
    vertex = constant - sp.Max(0, eta) ** 2 / sp.factor(square * h**2)
    return Formula(m_short, sp.Min(1, vertex), where=(ends,))
