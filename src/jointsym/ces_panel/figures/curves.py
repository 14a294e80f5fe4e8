"""Curves from the stored finite-element results."""

from collections.abc import Iterable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from jointsym import style
from jointsym.ces_panel import derivation, printed
from jointsym.ces_panel.fem import findings, materials, stored
from jointsym.ces_panel.fem.cube import KUPFER_PEAKS
from jointsym.ces_panel.fem.plan import ANALYSES, stored_cube
from jointsym.ces_panel.panel import inputs_of
from jointsym.ces_panel.specimens import SPECIMENS

_DRIFT, _LOAD = "drift $R$ (rad)", "column shear (kN)"


def _legend(figure: Figure, axes: Iterable[Axes], columns: int) -> None:
    """One legend above all the panels, with each label once."""
    entries = {
        label: handle
        for one in axes
        for handle, label in zip(*one.get_legend_handles_labels(), strict=True)
    }
    figure.legend(list(entries.values()), list(entries), loc="outside upper center", ncols=columns)


def _tests(axes: Axes, name: str) -> None:
    axes.axhline(printed.TEST_PEAK[name], color=style.INK, ls=":", lw=1.2, label="test, peak")
    if name == "JP-7":
        loads = [row[0] for row in printed.TABLE5.values()]
        axes.plot(list(printed.TABLE5), loads, "D", color=style.INK, ms=4.5, label="test")


@style.styled
def concrete_laws() -> Figure:
    """The compression curves of the joint's concrete in JP-10."""
    figure, axes = style.subplots(height=3.1)
    for letter, colour in (("a", style.RED), ("b", style.BLUE)):
        analysis = ANALYSES[f"JP-10-{letter}"]
        concrete = materials.concrete_of_set(analysis.specimen.concrete, letter)
        constants = analysis.constants
        for zone, dash in (("core", "-"), ("cover", "--")):
            curve = materials.compression_curve(
                concrete,
                peak=constants.strut_factor * concrete.fc,
                falling_strain=getattr(constants, f"{zone}_crushing") / analysis.grid.size,
                residual=constants.residual,
            )
            axes.plot(*curve, color=colour, ls=dash, label=f"{zone}, set {letter}")
    axes.set(xlabel="compressive strain", ylabel="stress (MPa)", xlim=(0, 0.05), ylim=(0, None))
    axes.legend(loc="lower left", bbox_to_anchor=(0.08, 0), ncols=1)
    return figure


@style.styled
def kupfer() -> Figure:
    """The model's concrete in biaxial compression, with the measured peaks."""
    figure, axes = style.subplots(height=3.1)
    for (ratio, peak), marker in zip(KUPFER_PEAKS.items(), "osD", strict=True):
        cube = stored_cube(ratio)
        (line,) = axes.plot(1e3 * cube.strain, cube.stress, label=f"model, ratio {ratio:g}")
        look = {"color": line.get_color(), "mec": style.INK, "label": f"test, ratio {ratio:g}"}
        axes.plot(1e3 * peak[0], peak[1], marker, **look)
    axes.set(xlabel="compressive strain (thousandths)", ylabel="stress (MPa)")
    axes.set(xlim=(0, 6), ylim=(0, 45))
    axes.legend(loc="lower center", ncols=1, labelspacing=0.15)
    return figure


@style.styled
def pushes() -> Figure:
    """Load against drift for the four specimens and both material sets."""
    figure, grid = style.subplots(2, 2, height=5.6, sharex=True, sharey=True)
    for axes, name in zip(grid.flat, SPECIMENS, strict=True):
        for letter, colour, dash in (("a", style.RED, "--"), ("b", style.BLUE, "-")):
            run = stored(f"{name}-{letter}")
            axes.plot(run.drift, run.load / 1e3, color=colour, ls=dash, label=f"ours, set {letter}")
        _tests(axes, name)
        theirs = printed.TABLE6[name][1]
        axes.axhline(theirs, color=style.GREY, ls="-.", lw=0.9, label="paper b, peak")
        axes.set(title=name, xlim=(0, 0.031), ylim=(0, 880))
    for column, letter, colour, marker in ((1, "a", style.RED, "^"), (2, "b", style.BLUE, "o")):
        loads = [row[column] for row in printed.TABLE5.values()]
        look = {"color": colour, "mfc": "white", "ms": 5, "label": f"paper, set {letter}"}
        grid[0, 0].plot(list(printed.TABLE5), loads, marker, **look)
    figure.supxlabel(_DRIFT, fontsize="medium")
    figure.supylabel(_LOAD, fontsize="medium")
    _legend(figure, grid.flat, 3)
    return figure


@style.styled
def cycles() -> Figure:
    """The paper's cyclic history, with the push of the same mesh."""
    figure, grid = style.subplots(2, height=6.2, sharex=True)
    for axes, name in zip(grid, ("JP-7", "JP-10"), strict=True):
        cyclic, push = stored(f"{name}-cyclic"), stored(f"{name}-light")
        axes.plot(cyclic.drift, cyclic.load / 1e3, lw=0.9, label="cycles")
        axes.plot(push.drift, push.load / 1e3, label="push")
        _tests(axes, name)
        axes.set(title=name, ylabel=_LOAD)
    grid[-1].set_xlabel(_DRIFT)
    _legend(figure, grid, 4)
    return figure


@style.styled
def part_shears() -> Figure:
    """The shear in each part of the panel, stacked, with equation (1)."""
    figure, grid = style.subplots(2, 2, height=5.9, sharex=True, sharey=True)
    looks = {
        "web": (style.SKY, ""),
        "weak-axis flange": (style.ORANGE, "///"),
        "other steel": (style.INK, ""),
        "panel A": ("#A79E8B", ""),
        "panel B": ("#CFC8BA", "..."),
        "panel C": ("#F3F1EC", "\\\\"),
    }
    for axes, (name, specimen) in zip(grid.flat, SPECIMENS.items(), strict=True):
        run = stored(f"{name}-b")
        bands = axes.stackplot(run.drift, [run.shear(part) / 1e3 for part in looks], labels=looks)
        for band, (colour, hatch) in zip(bands, looks.values(), strict=True):
            band.set(facecolor=colour, hatch=hatch, edgecolor=style.GREY, linewidth=0.4)
        nominal = derivation.panel_shear()(Q_c=run.load, **inputs_of(specimen))
        axes.plot(run.drift, nominal / 1e3, color=style.RED, ls="--", label="equation (1)")
        axes.set(title=name, xlim=(0, 0.03), xticks=(0, 0.01, 0.02))
    figure.supxlabel(_DRIFT, fontsize="medium")
    figure.supylabel("shear through the joint's mid-height (kN)", fontsize="medium")
    _legend(figure, grid.flat, 3)
    return figure


@style.styled
def flange_stresses() -> Figure:
    """The shear stress across a weak-axis flange of JP-7, element by element."""
    figure, axes = style.subplots(height=3.2)
    run = stored("JP-7-b")
    given = inputs_of(run.analysis.specimen)
    tau_y = findings.yield_shear(run, "weak-axis flange") / given["A_flange"]
    section, mesh = run.mid_section, run.analysis.mesh
    on_flange = np.flatnonzero(section.parts == "weak-axis flange")
    edges = np.unique([mesh.points[list(section.elements[i].nodes), 0] for i in on_flange])
    for index, drift in enumerate((0.02, 0.01, 0.005)):
        look = {"color": style.COLOURS[index], "ls": style.DASHES[index], "lw": 1.8}
        stress = run.flange_stress[run.step_at(drift)] / tau_y
        axes.stairs(stress, edges, baseline=None, label=f"$R$ = {drift:g}", **look)
    axes.set(xlabel="distance from the flange's middle (mm)", ylabel=r"$\tau\,/\,\tau_y$")
    axes.set(ylim=(0, 1.1), xticks=edges)
    _legend(figure, [axes], 3)
    return figure
