"""Eqs. (23) to (26) and Table 1: the square tube."""

from __future__ import annotations

from jointsym.audit import Checks, Finding, assumed, claim, identity
from jointsym.web_joint import printed
from jointsym.web_joint.derivation import square
from jointsym.web_joint.symbols import r

checks = Checks("web_joint")
add = checks.add


@add("eq23", "confirmed", "Strength on a square tube", "web-joint-square")
def _eq23() -> Finding:
    return identity(
        [formula.expr for formula in square.optimum()],
        [printed.EQ23_M, printed.EQ23_A, printed.EQ23_B],
        "The strength, a_s and b_s all follow, scallop included. The hinges carry σt²/4, without "
        "the factor 2/√3 that the circular tube's have.",
    )


@add("eq24", "assumed", "Aspect ratio r", "web-joint-square")
def _eq24() -> Finding:
    return assumed("A definition: the web's depth over the wall's inner width.")


@add("eq25", "assumed", "Scallop ratio s", "web-joint-square")
def _eq25() -> Finding:
    return assumed("A definition: the scallop's length over the web's depth.")


@add("eq26", "confirmed", "Strength index k", "web-joint-square")
def _eq26() -> Finding:
    ours = square.strength_index().expr.subs(r, printed.EQ24)
    return identity(ours, printed.EQ26, "With (24), this is the k with which (23) comes out.")


@add("table1", "confirmed", "Slenderness ranks at F = 235 MPa", "web-joint-results")
def _table1() -> Finding:
    cells = [cell for shape in printed.TABLE1.values() for cell in shape.values()]
    return claim(
        all(limit.subs(printed.F, 235) == value for limit, value in cells),
        "The six values in brackets equal their formulas exactly. The limits themselves come from "
        "design rules that we did not open. Our text's heading reads FA, FC, FB; we take the "
        "ranks in the order of their limits, as the paper's prose does.",
    )
