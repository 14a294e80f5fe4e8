"""Where the steel plates and the zones of concrete lie in half a specimen."""

from dataclasses import dataclass

from jointsym.ces_panel.specimens import Plate, Specimen

Range = tuple[float, float]


@dataclass(frozen=True)
class Sheet:
    """The mid-surface of a plate: a box that is flat along `axis`."""

    part: str
    plate: Plate
    box: tuple[Range, Range, Range]

    @property
    def axis(self) -> int:
        """The direction of the plate's normal."""
        return next(axis for axis, (low, high) in enumerate(self.box) if low == high)

    @property
    def thickness(self) -> float:
        """A plate on the plane of symmetry has half its thickness in the model."""
        return self.plate.t / 2 if self.box[2] == (0, 0) else self.plate.t


@dataclass(frozen=True)
class Geometry:
    """A specimen with a rigid jig of `jig_length` at each pin."""

    specimen: Specimen
    jig_length: float

    def __post_init__(self) -> None:
        for axis, name in enumerate(("span", "height")):
            least = 2 * (self.joint_planes(axis)[-1] + self.jig_length)
            if not 2 * self.pin(axis) > least:
                raise ValueError(f"{name} must exceed {least:g} mm, to hold the joint and the jigs")
        s = self.specimen
        weak = s.weak_axis_steel.depth if s.weak_axis_steel else 0
        for name, outer, inner in (
            ("column_depth", s.column_depth, s.column_steel.depth),
            ("column_width", s.column_width, max(s.column_steel.width, weak, s.beam_width)),
            ("beam_depth", s.beam_depth, s.beam_steel.depth),
            ("beam_width", s.beam_width, s.beam_steel.width),
        ):
            if not outer >= inner:
                raise ValueError(f"{name} must be at least {inner:g} mm, not {outer:g}")

    def pin(self, axis: int) -> float:
        """Distance from the centre to the beam's rollers (axis 0) or the column's pins (axis 1)."""
        return (self.specimen.span, self.specimen.height)[axis] / 2

    def joint_planes(self, axis: int) -> list[float]:
        """The positive coordinates at which the grid must have a plane, out to the joint's face."""
        s = self.specimen
        weak = s.weak_axis_steel
        # The last plane along x gives all four specimens one grid, with or without weak-axis steel.
        sizes = (
            (s.column_steel.lever, s.column_depth, (weak or s.column_steel).width),
            (s.beam_steel.lever, s.beam_depth),
            (
                s.column_steel.width,
                s.beam_steel.width,
                s.beam_width,
                s.column_width,
                weak.depth if weak else 0,
            ),
        )[axis]
        return sorted({0.0, *(size / 2 for size in sizes)})

    def zone(self, x: float, y: float, z: float) -> str | None:
        """`core` between a section's flanges, `cover` outside, `jig`, or None in the air."""
        s = self.specimen
        x, y = abs(x), abs(y)
        in_column = x < s.column_depth / 2 and z < s.column_width / 2
        if not (in_column or (y < s.beam_depth / 2 and z < s.beam_width / 2)):
            return None
        if x > self.pin(0) - self.jig_length or y > self.pin(1) - self.jig_length:
            return "jig"
        column, beam, weak = s.column_steel, s.beam_steel, s.weak_axis_steel
        if x < column.lever / 2:
            enclosed = z < column.width / 2 or (weak and x < weak.width / 2 and z < weak.depth / 2)
        else:
            enclosed = y < beam.lever / 2 and z < beam.width / 2
        return "core" if enclosed else "cover"

    def sheets(self) -> list[Sheet]:
        """Every steel plate."""
        s = self.specimen
        column, beam, weak = s.column_steel, s.beam_steel, s.weak_axis_steel
        x, y = column.lever / 2, beam.lever / 2
        x_end, y_end = (self.pin(axis) - self.jig_length for axis in (0, 1))
        across, panel_height, full_height = (-x, x), (-y, y), (-y_end, y_end)
        middle, column_flange = (0.0, 0.0), (0.0, column.width / 2)

        sheets = [Sheet("web", s.panel_web, (across, panel_height, middle))]
        for sign in (-1, 1):
            flange, level = (sign * x, sign * x), (sign * y, sign * y)
            along_beam = (x, x_end) if sign > 0 else (-x_end, -x)
            along_column = (y, y_end) if sign > 0 else (-y_end, -y)
            sheets += [
                Sheet("column web", column.web, (across, along_column, middle)),
                Sheet("column flange", column.flange, (flange, full_height, column_flange)),
                Sheet("stiffener", s.horizontal_stiffener, (across, level, column_flange)),
                Sheet("beam web", beam.web, (along_beam, panel_height, middle)),
                Sheet("beam flange", beam.flange, (along_beam, (y, y), (0, beam.width / 2))),
                Sheet("beam flange", beam.flange, (along_beam, (-y, -y), (0, beam.width / 2))),
            ]
        if weak:
            # The flange sits at the section's outer face, which is the surface of JP-8.
            z, width = weak.depth / 2, (-weak.width / 2, weak.width / 2)
            sheets += [
                Sheet("weak-axis web", weak.web, (middle, full_height, (0, z))),
                Sheet("weak-axis flange", weak.flange, (width, full_height, (z, z))),
                Sheet("stiffener", s.horizontal_stiffener, (width, (y, y), (column.width / 2, z))),
                Sheet(
                    "stiffener", s.horizontal_stiffener, (width, (-y, -y), (column.width / 2, z))
                ),
            ]
        elif s.vertical_stiffener:
            box = (middle, panel_height, column_flange)
            sheets.append(Sheet("weak-axis web", s.vertical_stiffener, box))
        return sheets
