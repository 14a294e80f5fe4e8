"""The parts' domains. Levels are in column depths from its centre, towards the beam."""

import sympy as sp

from jointsym.embedded_beam.symbols import alpha, beta, d, d_r, mu_f, mu_r, mu_w
from jointsym.plasticity.superposition import Domain, bar, block

FACE = sp.S.Half
LIKE = {beta: 1, d_r: 0.8, d: 0.6}  # the order of the levels, for a long embedment


def bearing_concrete() -> Domain:
    """The concrete that touches one flange of the beam, at its bearing strength."""
    return block(bottom=FACE - beta, top=FACE, compression=alpha)


def anchored_bars() -> Domain:
    """Both rows of main bars pull equally and never push, so they add no moment."""
    return bar(at=0, tension=2 * mu_r)


def _pair(depth: sp.Expr, strength: sp.Expr) -> Domain:
    one = bar(at=depth / 2, compression=strength, tension=strength)
    return one + one.mirrored()


def h_section() -> Domain:
    """The column's steel, with thin flanges and its web spread over the depth."""
    web = block(bottom=-d / 2, top=d / 2, compression=mu_w / d, tension=mu_w / d)
    return _pair(d, mu_f) + web


def steel_polygon() -> Domain:
    """The paper's polygon: half the web at the centre, and a quarter at each flange."""
    return _pair(d, mu_f + mu_w / 4) + bar(at=0, compression=mu_w / 2, tension=mu_w / 2)


def lever_steel() -> Domain:
    return steel_polygon() + anchored_bars()


def column_concrete() -> Domain:
    return block(bottom=-FACE, top=FACE, compression=1)


def column_steel() -> Domain:
    """Away from the joint, each row of bars can push or pull."""
    return steel_polygon() + _pair(d_r, mu_r)
