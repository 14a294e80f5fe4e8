"""The four test specimens: sizes and materials from the paper's Tables 1 to 3 (N, mm, MPa)."""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Plate:
    """A steel plate's thickness, yield stress and tensile strength."""

    t: float
    fy: float
    fu: float


@dataclass(frozen=True)
class Section:
    """A welded H-section."""

    depth: float
    width: float
    web: Plate
    flange: Plate

    @property
    def lever(self) -> float:
        """Distance between the centroids of the flanges."""
        return self.depth - self.flange.t


@dataclass(frozen=True)
class Concrete:
    """Cylinder strength, the strain at that strength, and Young's modulus."""

    fc: float
    peak_strain: float
    E: float


_PL4_5 = Plate(4.5, 285, 421)
_PL9 = Plate(9, 326, 480)
_PL12 = Plate(12, 292, 460)
_PL25 = Plate(25, 243, 398)
_PL28 = Plate(28, 249, 415)
_COLUMN_STEEL = Section(300, 150, web=_PL9, flange=_PL12)
_WEAK_AXIS_STEEL = Section(300, 150, web=_PL4_5, flange=_PL9)
_BEAM_STEEL = Section(300, 150, web=_PL12, flange=_PL25)


@dataclass(frozen=True)
class Specimen:
    """A cruciform concrete-encased steel joint; `span` and `height` run from pin to pin."""

    name: str
    concrete: Concrete
    axial_load: float
    column_width: float = 300
    column_depth: float = 400
    beam_width: float = 300
    beam_depth: float = 400
    span: float = 2250
    height: float = 1300
    column_steel: Section = _COLUMN_STEEL
    beam_steel: Section = _BEAM_STEEL
    weak_axis_steel: Section | None = None
    # Table 2 has one 4.5 mm plate; taking it for the panel web reproduces Table 7.
    panel_web: Plate = _PL4_5
    horizontal_stiffener: Plate = _PL28
    vertical_stiffener: Plate | None = None


_JP8 = Specimen("JP-8", Concrete(53.1, 3140e-6, 30564), 894e3, weak_axis_steel=_WEAK_AXIS_STEEL)
_JP7 = replace(
    _JP8, name="JP-7", concrete=Concrete(52.1, 2990e-6, 30608), axial_load=1095e3, column_width=400
)
_JP9 = Specimen("JP-9", Concrete(51.4, 2880e-6, 29875), 771e3, vertical_stiffener=_PL4_5)
_JP10 = Specimen("JP-10", Concrete(51.2, 3080e-6, 31274), 771e3)

SPECIMENS = {specimen.name: specimen for specimen in (_JP7, _JP8, _JP9, _JP10)}
