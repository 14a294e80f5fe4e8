"""Sums of the parts' domains: the paper's seven branches, and closed forms for any embedment."""

from __future__ import annotations

from typing import NamedTuple

import sympy as sp

from jointsym.embedded_beam import symbols as s
from jointsym.embedded_beam.derivation import parts
from jointsym.embedded_beam.derivation.parts import LIKE
from jointsym.embedded_beam.symbols import beta, n
from jointsym.plasticity.superposition import Branch, Domain, Like, block_share
from jointsym.symbolic import Formula, PhysicalSymbol, derived


class Curve(NamedTuple):
    """Branch i holds from breakpoint i to breakpoint i + 1."""

    branches: tuple[Formula, ...]
    breakpoints: tuple[Formula, ...]


def boundary(side: int, like: Like = LIKE) -> tuple[Branch, ...]:
    """The branches of m1 (`side` 1) or of -m2 (`side` -1), for beta and d `like` those given."""
    total = parts.bearing_concrete() + parts.lever_steel()
    return (total if side > 0 else total.mirrored()).branches(n, like)


@derived
def long_embedment() -> dict[str, Curve]:
    """m1 and m2 as the paper sets them out."""
    return {"m1": _curve(s.m1, 1, s.BREAKS), "m2": _curve(s.m2, -1, s.BREAKS_PRIME)}


def _curve(moment: PhysicalSymbol, side: int, names: tuple[PhysicalSymbol, ...]) -> Curve:
    pieces = boundary(side)
    ends = [pieces[0].start, *(piece.end for piece in pieces)]
    breakpoints = tuple(
        Formula(name, sp.collect(end, s.alpha), f"embedded_beam.{name}")
        for name, end in zip(names, ends, strict=True)
    )
    branches = []
    for number, (piece, start) in enumerate(zip(pieces, breakpoints, strict=False), start=1):
        # Each branch is written from its start: the value there, the slope and the curvature.
        run = sp.Dummy()
        terms = sp.Poly(side * piece.moment.subs(n, piece.start + run), run).terms()
        expr = sum(_times(_tidy(factor), (n - start.symbol) ** power) for (power,), factor in terms)
        source = f"embedded_beam.{moment}.branch{number}"
        branches.append(Formula(moment, expr, source, (start,)))
    return Curve(tuple(branches), breakpoints)


def _times(factor: sp.Expr, run: sp.Expr) -> sp.Expr:
    """A product in which a plain number is not multiplied out."""
    return sp.Mul(factor, run, evaluate=not factor.is_Number)


def _tidy(expr: sp.Expr) -> sp.Expr:
    steel, concrete = sp.expand(expr).as_independent(s.alpha, as_Add=True)
    share, shape = sp.factor_terms(concrete).as_independent(s.d, beta, as_Add=False)
    return sp.factor(steel) + share * sp.expand(shape)


@derived
def least_embedment() -> Formula:
    """The greatest beta at which one of the seven branches shrinks to nothing."""
    lengths = [sp.expand(piece.end - piece.start) for side in (1, -1) for piece in boundary(side)]
    (limit,) = {root for length in lengths if length.has(beta) for root in sp.solve(length, beta)}
    return Formula(s.beta_min, limit, "embedded_beam.claim.any_embedment")


def _superposed(
    concrete: Domain, steel: Domain, side: int, names: tuple[PhysicalSymbol, ...]
) -> Formula:
    """Split n between a block of concrete and the steel, and add the moments that they carry."""
    n_c, m_c, n_s, m_s, total = names
    if side < 0:
        concrete, steel = concrete.mirrored(), steel.mirrored()
    (parabola,) = concrete.branches(n_c)
    lines = (sp.collect(sp.expand(piece.moment), s.d) for piece in steel.branches(n_s, LIKE))
    steps = (
        Formula(n_c, block_share(concrete, steel, n, LIKE)),
        Formula(n_s, n - n_c),
        Formula(m_c, sp.factor(side * parabola.moment)),
        Formula(m_s, side * sp.Min(*lines, evaluate=False)),
    )
    return Formula(total, m_c + m_s, where=steps)


@derived
def lever() -> tuple[Formula, Formula]:
    """m1 and m2 for any embedment."""
    concrete, steel = parts.bearing_concrete(), parts.lever_steel()
    return (
        _superposed(concrete, steel, 1, (s.n_c1, s.m_c1, s.n_s1, s.m_s1, s.m1)),
        _superposed(concrete, steel, -1, (s.n_c2, s.m_c2, s.n_s2, s.m_s2, s.m2)),
    )


@derived
def column() -> Formula:
    """The column's own bending strength, with its bars outside its steel."""
    names = (s.n_c, s.m_c, s.n_s, s.m_s, s.m_column)
    return _superposed(parts.column_concrete(), parts.column_steel(), 1, names)


@derived
def axial_limits() -> dict[str, list[sp.Expr]]:
    """The least and the greatest n of the lever and of the column."""
    return {
        "lever": list((parts.bearing_concrete() + parts.lever_steel()).limits),
        "column": list((parts.column_concrete() + parts.column_steel()).limits),
    }
