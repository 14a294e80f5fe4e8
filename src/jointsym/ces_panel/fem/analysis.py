"""One analysis of one specimen: what to model, how to load it, and the solve."""

import math
import time
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from jointsym.ces_panel.fem import engine, measure
from jointsym.ces_panel.fem.constants import Constants
from jointsym.ces_panel.fem.geometry import Geometry
from jointsym.ces_panel.fem.materials import concrete_of_set
from jointsym.ces_panel.fem.mesh import Grid, Mesh, build_mesh
from jointsym.ces_panel.fem.model import Model
from jointsym.ces_panel.fem.response import Response
from jointsym.ces_panel.specimens import Specimen


@dataclass(frozen=True)
class Analysis:
    """A specimen under its axial load, driven to each drift in `targets` in steps of `step`.

    Stresses are kept on first reaching each drift in `snapshots`. `tolerance` bounds the norm, in
    mm, of a step's last correction. `elastic_concrete` is uncracked and fully bonded.
    """

    specimen: Specimen
    material_set: str = "b"
    grid: Grid = Grid(size=37.5, layer=37.5)
    targets: tuple[float, ...] = (0.03,)
    step: float = 0.00025
    snapshots: tuple[float, ...] = ()
    constants: Constants = Constants()
    tolerance: float = 0.02
    elastic_concrete: bool = False

    def __post_init__(self) -> None:
        concrete_of_set(self.specimen.concrete, self.material_set)
        for name in ("step", "tolerance"):
            if not 0 < getattr(self, name) < math.inf:
                raise ValueError(f"{name} must be above 0; got {getattr(self, name)}")
        if not all(abs(target) <= 0.1 for target in self.targets) or not self.history:
            raise ValueError(f"targets must be drifts within ±0.1, not all 0; got {self.targets}")
        for drift in self.snapshots:
            if drift not in self.history:
                raise ValueError(f"snapshots must fall on a step, and {drift:g} does not")

    @cached_property
    def history(self) -> list[float]:
        """The drift at the end of each step."""
        legs = [
            np.linspace(start, end, math.ceil(round(abs(end - start) / self.step, 6)) + 1)[1:]
            for start, end in pairwise((0, *self.targets))
        ]
        return [round(float(drift), 12) for leg in legs for drift in leg]

    @cached_property
    def mesh(self) -> Mesh:
        """The nodes and elements."""
        return build_mesh(Geometry(self.specimen, self.constants.jig_length), self.grid)

    def _model(self) -> Model:
        concrete = concrete_of_set(self.specimen.concrete, self.material_set)
        model = Model(
            self.specimen,
            concrete,
            self.mesh,
            self.grid.size,
            self.constants,
            self.elastic_concrete,
        )
        model.script.finish(self.history, self.tolerance)
        return model

    def fingerprint(self) -> str:
        """A digest of everything that the engine is told, and of where we measure."""
        section = measure.MidSection(self.mesh, self.specimen)
        return self._model().script.fingerprint(*self.snapshots, *section.parts, *measure.PARTS)

    def solve(self, on_step: Callable[[], Any] = lambda: None) -> Response:
        """Run the engine. Raises `ConvergenceError` if any step finds no equilibrium."""
        started = time.process_time()
        model, mesh = self._model(), self.mesh
        section = measure.MidSection(mesh, self.specimen)
        flange = section.parts == "weak-axis flange"
        widths = [np.ptp(mesh.points[list(element.nodes), 0]) for element in section.elements]
        weak = self.specimen.weak_axis_steel
        flange_areas = 2 * np.array(widths)[flange] * (weak.flange.t if weak else 0)

        rows: dict[str, list[Any]] = defaultdict(list)
        fields = {}
        for ops, drift in engine.steps(model.script, self.history):
            shears = section.shears(ops)
            rows["drift"].append(drift)
            rows["load"].append(-2 * model.actuator.force(ops, drift))
            rows["shear_angle"].append(measure.shear_angle(ops, mesh, self.specimen))
            rows["part_shear"].append([shears[section.parts == p].sum() for p in measure.PARTS])
            rows["flange_stress"].append(shears[flange] / flange_areas)
            if drift in self.snapshots and drift not in fields:
                fields[drift] = measure.displacements(ops, mesh), measure.brick_stresses(ops, mesh)
            on_step()
        return Response(
            self,
            **{name: np.array(values) for name, values in rows.items()},
            displacement=np.array([fields[drift][0] for drift in self.snapshots]),
            stress=np.array([fields[drift][1] for drift in self.snapshots]),
            cpu_seconds=time.process_time() - started,
        )
