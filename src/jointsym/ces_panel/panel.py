"""The panel's strength in numbers."""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from jointsym.ces_panel import derivation
from jointsym.ces_panel import symbols as s
from jointsym.ces_panel.specimens import Specimen
from jointsym.symbolic import Array, Result, checked, described, require


@dataclass(frozen=True)
class Strength(Result):
    """The panel's shear strength, the column shear that reaches it, and its three parts."""

    Q_panel: float | Array = described(s.Q_panel)
    Q_column: float | Array = described(s.Q_column)
    Q_concrete: float | Array = described(s.Q_concrete)
    Q_web: float | Array = described(s.Q_web)
    Q_flange: float | Array = described(s.Q_flange)


def strength(
    *,
    fc: ArrayLike,
    A_e: ArrayLike,
    fy_web: ArrayLike,
    A_web: ArrayLike,
    fy_flange: ArrayLike,
    A_flange: ArrayLike,
    span: ArrayLike,
    height: ArrayLike,
    j_b: ArrayLike,
    j_c: ArrayLike,
    shape_factor: ArrayLike = 3,
    flange_factor: ArrayLike = 0.5,
) -> Strength:
    """Shear strength of a CES joint panel by equations (3) to (5), in N, mm and MPa.

    `A_flange` is the area of both weak-axis flanges, and 0 for an H-section column. The defaults
    are the paper's: a cruciform joint, with those flanges at half their yield shear.
    """
    given = checked(
        {
            s.fc: fc,
            s.A_e: A_e,
            s.fy_web: fy_web,
            s.A_web: A_web,
            s.fy_flange: fy_flange,
            s.A_flange: A_flange,
            s.span: span,
            s.height: height,
            s.j_b: j_b,
            s.j_c: j_c,
            s.shape_factor: shape_factor,
            s.flange_factor: flange_factor,
        }
    )
    require(
        given["j_c"] < given["span"], "j_c must be below span = {span:g} mm; got {j_c:g}", **given
    )
    require(
        derivation.panel_shear()(Q_c=1, **given) > 0,
        "height = {height:g} mm is too short for j_b = {j_b:g} mm: it must exceed "
        "j_b·span/(span − j_c), or the panel's shear vanishes",
        **given,
    )
    values = derivation.column_strength().trace(**given)
    return Strength(
        *(values[q] for q in (s.Q_panel, s.Q_column, s.Q_concrete, s.Q_web, s.Q_flange))
    )


def inputs_of(specimen: Specimen) -> dict[str, float]:
    """The arguments of `strength` for a specimen."""
    column, weak = specimen.column_steel, specimen.weak_axis_steel
    area = derivation.effective_area()(
        B_c=specimen.column_width,
        B_b=specimen.beam_width,
        D_c=specimen.column_depth,
        D_s=column.depth,
    )
    return {
        "fc": specimen.concrete.fc,
        "A_e": float(area),
        "fy_web": specimen.panel_web.fy,
        "A_web": specimen.panel_web.t * column.lever,
        "fy_flange": weak.flange.fy if weak else 0,
        "A_flange": 2 * weak.width * weak.flange.t if weak else 0,
        "span": specimen.span,
        "height": specimen.height,
        "j_b": specimen.beam_steel.lever,
        "j_c": column.lever,
    }


def squash_load(specimen: Specimen) -> float:
    """The column's strength in pure compression: steel at yield, and the rest concrete."""
    plates = []
    for section in (specimen.column_steel, specimen.weak_axis_steel):
        if section:
            clear = section.depth - 2 * section.flange.t
            plates += [(section.flange, 2 * section.width), (section.web, clear)]
    fc = specimen.concrete.fc
    gross = fc * specimen.column_width * specimen.column_depth
    return gross + sum((plate.fy - fc) * plate.t * width for plate, width in plates)
