"""What the report's Table 2 reveals about the joints behind it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.optimize import minimize_scalar

from jointsym.split_tee.cases import MODULUS, YIELD, members, table2
from jointsym.split_tee.derivation.joint import geometry, in_series, resistances, springs
from jointsym.split_tee.printed import COLUMN_GRADES
from jointsym.split_tee.symbols import E, F_panel, k_1, z
from jointsym.symbolic import Array, lambdified


@dataclass(frozen=True)
class Fit:
    """K_j = E (depth + offset)² k, with one k for each column, and 1/k = rest + flange/t_fc³."""

    offset: float
    k: Array
    error: Array  # fitted over printed K_j, less 1
    rest: float
    flange: float
    flange_error: Array  # the second law's k over the first's, less 1
    flange_share: Array  # of each column's 1/k


@cache
def fit() -> Fit:
    """Least squares on the logarithms, since the table has three significant figures throughout."""
    beam, column = members()

    def log_k(offset: float) -> Array:
        return np.log(table2() / _one_spring()(MODULUS, beam.h + offset, 1))

    best = minimize_scalar(lambda a: log_k(a).var(axis=0).sum(), bounds=(-100, 100))
    k = np.exp(log_k(best.x).mean(axis=0))
    cubes = np.power(column.t_f, -3.0)
    flange, rest = np.polyfit(cubes, 1 / k, 1)
    return Fit(
        offset=best.x,
        k=k,
        error=k / np.exp(log_k(best.x)) - 1,
        rest=rest,
        flange=flange,
        flange_error=1 / (rest + flange * cubes) / k - 1,
        flange_share=flange * cubes * k,
    )


@dataclass(frozen=True)
class Panel:
    """An unstiffened column web in shear, which depends on the tee through the lever arm alone."""

    resistance: Array  # as a joint moment
    K_j: Array  # Table 2, with the web's spring in series


def panel(beams: int) -> Panel:
    """The component that Table 2 leaves out, at the fitted lever arm."""
    beam, column = members()
    given = {"h_c": column.h, "b_c": column.b, "t_wc": column.t_w, "t_fc": column.t_f}
    given |= {"r_c": column.r, "fy_c": np.array([YIELD[g] for g in COLUMN_GRADES])}
    given |= {"h_b": beam.h, "t_s": fit().offset, "beams": beams, "gamma_M0": 1}
    formulas = {formula.symbol: formula for formula in (*springs(), *resistances())}
    arm = geometry()["z"](**given)
    stiffness = _one_spring()(MODULUS, arm, formulas[k_1](**given))
    return Panel(formulas[F_panel](**given) * arm, 1 / (1 / table2() + 1 / stiffness))


@cache
def _one_spring() -> Callable[..., Array]:
    return lambdified((E, z, k_1), in_series([k_1]))
