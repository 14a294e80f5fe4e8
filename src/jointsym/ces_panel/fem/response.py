"""What an analysis of a specimen gives."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from jointsym.ces_panel.fem.measure import PARTS, MidSection
from jointsym.symbolic import Array

if TYPE_CHECKING:
    from jointsym.ces_panel.fem.analysis import Analysis


@dataclass(frozen=True, repr=False)
class Response:
    """One row for each step, every one in equilibrium. Forces are in N, for the whole specimen.

    `displacement` and `stress` have one row for each of the analysis's `snapshots`.
    """

    analysis: Analysis
    drift: Array
    load: Array
    shear_angle: Array
    part_shear: Array
    flange_stress: Array
    displacement: Array
    stress: Array
    cpu_seconds: float

    @property
    def peak(self) -> float:
        """The largest column shear in the positive direction."""
        return float(self.load.max())

    @property
    def peak_drift(self) -> float:
        """The drift at the peak."""
        return float(self.drift[self.load.argmax()])

    def step_at(self, drift: float) -> int:
        """The first step at this drift."""
        matches = np.flatnonzero(np.isclose(self.drift, drift, rtol=0, atol=1e-7))
        if not matches.size:
            raise ValueError(f"the analysis has no step at a drift of {drift:g}")
        return int(matches[0])

    def load_at(self, drift: float) -> float:
        """The column shear on first reaching a drift."""
        return float(self.load[self.step_at(drift)])

    def shear(self, *parts: str) -> Array:
        """The shear that these parts carry through the joint's mid-height, at each step."""
        if unknown := set(parts) - set(PARTS):
            raise ValueError(f"unknown part {min(unknown)!r}: choose from {', '.join(PARTS)}")
        return self.part_shear[:, [PARTS.index(part) for part in parts]].sum(axis=1)

    def snapshot(self, drift: float) -> tuple[Array, Array]:
        """The nodes' displacements and the bricks' stresses at a drift."""
        kept = self.analysis.snapshots
        if drift not in kept:
            raise ValueError(f"no stresses were kept at a drift of {drift:g}; snapshots are {kept}")
        return self.displacement[kept.index(drift)], self.stress[kept.index(drift)]

    @cached_property
    def mid_section(self) -> MidSection:
        """The elements through which the shears were measured."""
        return MidSection(self.analysis.mesh, self.analysis.specimen)

    def __repr__(self) -> str:
        name, steps = self.analysis.specimen.name, len(self.drift) - 1
        return f"<Response of {name}: {steps} steps, peak {self.peak / 1e3:.0f} kN>"
