"""Least plastic work as a second-order cone programme."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import clarabel
import numpy as np
from scipy import sparse

from jointsym.symbolic import Array
from jointsym.web_joint.bounds.shell_mesh import Norms


def least_work(
    work: Sequence[Norms], outward: Any, held: Any, unit_load: Array | None = None
) -> Array:
    """The z that makes the sum of `work` least, with z[outward] >= 0 and z[held] = 0.

    If `unit_load` is given, unit_load @ z = 1.
    """
    size = work[0].components[0].shape[1]
    count = sum(len(norms.weights) for norms in work)
    identity = sparse.eye_array(size, size + count, format="csr")
    # Clarabel asks that offsets - A (z, t) lie in the cones; t bounds each weighted norm.
    rows, offsets = [identity[held], identity[outward]], [np.zeros(len(held) + len(outward))]
    cones = [clarabel.ZeroConeT(len(held)), clarabel.NonnegativeConeT(len(outward))]
    if unit_load is not None:
        rows.append(sparse.csr_array(np.append(unit_load, np.zeros(count))[None]))
        offsets.append(np.array([-1.0]))
        cones.append(clarabel.ZeroConeT(1))
    first = size
    for norms in work:
        length, dimension = len(norms.weights), len(norms.components)
        weighted = [sparse.diags_array(norms.weights) @ part for part in norms.components]
        stacked = sparse.vstack(
            [sparse.eye_array(length, size + count, k=first), sparse.vstack(weighted) @ identity],
            format="csr",
        )
        rows.append(stacked[np.arange(stacked.shape[0]).reshape(-1, length).T.ravel()])
        offsets.append(np.outer(norms.weights * norms.offset, [0] + [1] * dimension).ravel())
        cones += [clarabel.SecondOrderConeT(dimension + 1)] * length
        first += length

    programme = (
        sparse.csc_matrix((size + count, size + count)),
        np.append(np.zeros(size), np.ones(count)),
        sparse.csc_matrix(-sparse.vstack(rows)),
        np.concatenate(offsets),
        cones,
    )
    z = _solved(programme)[:size]
    z[held], z[outward] = 0, np.maximum(z[outward], 0)
    return z


def _solved(programme: tuple[Any, ...]) -> Array:
    settings = clarabel.DefaultSettings()
    settings.verbose, settings.max_threads = False, 1
    settings.tol_gap_abs = settings.tol_gap_rel = settings.tol_feas = 1e-6
    for refine in (False, True):  # refinement is slower, and seldom needed
        settings.iterative_refinement_enable = refine
        solution = clarabel.DefaultSolver(*programme, settings).solve()
        if str(solution.status) in ("Solved", "AlmostSolved"):
            return np.array(solution.x)
    raise RuntimeError(f"the cone programme did not converge: Clarabel says {solution.status}")
