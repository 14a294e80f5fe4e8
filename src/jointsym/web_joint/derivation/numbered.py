"""The mechanism's fields, lines and jumps under the paper's numbers, for `jointsym show`."""

from __future__ import annotations

from collections.abc import Iterable

import sympy as sp

from jointsym.plasticity import shell
from jointsym.plasticity.yield_lines import Jump
from jointsym.symbolic import Formula, PhysicalSymbol, derived
from jointsym.web_joint import symbols as s
from jointsym.web_joint.derivation.kinematics import wall
from jointsym.web_joint.derivation.simplified import bending_only, shallow_wall
from jointsym.web_joint.derivation.work import in_terms_of_b


def _numbered(
    number: int, names: Iterable[PhysicalSymbol], exprs: Iterable[sp.Expr]
) -> list[Formula]:
    return [
        Formula(name, in_terms_of_b(sp.sympify(expr)), f"web_joint.eq{number}")
        for name, expr in zip(names, exprs, strict=True)
    ]


@derived
def numbered() -> list[list[Formula]]:
    """Eqs. (1), (2), (5) to (14) and (27) to (30), as derived and with w outward."""
    jump = Jump(s.opening, s.sliding, s.rotation)
    tangents = {3: (s.dx_ds, s.dphi_ds), 4: (s.dx_ds, s.dphi_ds)}
    return [
        _numbered(1, s.F_face.values(), shell.yield_condition()),
        _numbered(2, [s.E_i], [shell.line_work(*jump, s.omega)]),
        *(_numbered(n, (s.u, s.v, s.w), f) for n, f in enumerate(wall().regions.values(), 5)),
        *(_numbered(5 + i, [s.x], wall().lines[i].path[:1]) for i in (3, 4)),
        *(_numbered(9 + i, jump, wall().jump(i, tangents.get(i))) for i in wall().lines),
        _numbered(27, [s.E_i], [bending_only(jump)]),
        _numbered(28, [s.w], [shallow_wall().regions["II"].w]),
        *(_numbered(26 + i, [s.x], shallow_wall().lines[i].path[:1]) for i in (3, 4)),
    ]
