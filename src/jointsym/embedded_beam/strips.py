"""The lever's strength as a linear programme. It shares no code with the sum of domains."""

import numpy as np
from scipy.optimize import linprog


def by_strips(
    *,
    n: float,
    alpha: float,
    beta: float,
    d: float,
    mu_f: float,
    mu_w: float,
    mu_r: float,
    strips: int = 200,
) -> tuple[float, float]:
    """m1 and m2, with a force of its own in each thin strip of concrete and each piece of steel."""
    width = beta / strips
    flange = mu_f + mu_w / 4
    pieces = [(0.5 - (i + 0.5) * width, 0.0, alpha * width) for i in range(strips)]
    pieces += [(d / 2, -flange, flange), (-d / 2, -flange, flange)]
    pieces += [(0, -mu_w / 2, mu_w / 2), (0, -2 * mu_r, 0)]
    arm, least, most = np.array(pieces).T
    moments = []
    for sign in (1, -1):
        best = linprog(-sign * arm, A_eq=[np.ones_like(arm)], b_eq=[n], bounds=np.c_[least, most])
        if not best.success:
            raise ValueError(f"no forces in the strips balance n = {n:g}: {best.message}")
        moments.append(float(arm @ best.x))
    return moments[0], moments[1]
