"""The strength formula beside the tests."""

import numpy as np
from matplotlib.figure import Figure

from jointsym import style
from jointsym.ces_panel import printed
from jointsym.ces_panel.panel import inputs_of, strength
from jointsym.ces_panel.specimens import SPECIMENS


@style.styled
def shares() -> Figure:
    """Each part of the calculated strength as a column shear, with the tested peak."""
    figure, axes = style.subplots(height=3.2)
    results = [strength(**inputs_of(specimen)) for specimen in SPECIMENS.values()]
    left = np.zeros(len(results))
    for label, field, colour, hatch in (
        ("concrete", "Q_concrete", style.CONCRETE, ""),
        ("web", "Q_web", style.SKY, ""),
        ("weak-axis flanges", "Q_flange", style.ORANGE, "///"),
    ):
        part = np.array([getattr(r, field) / r.Q_panel * r.Q_column / 1e3 for r in results])
        look = {"color": colour, "hatch": hatch, "edgecolor": style.INK, "linewidth": 0.6}
        axes.barh(list(SPECIMENS), part, 0.6, left, label=label, **look)
        left += part
    axes.plot(list(printed.TEST_PEAK.values()), list(SPECIMENS), "D", color=style.INK, label="test")
    axes.set(xlabel="column shear (kN)", ylabel="specimen", xlim=(0, 780))
    axes.invert_yaxis()
    axes.grid(visible=False, axis="y")
    figure.legend(loc="outside upper center", ncols=4, columnspacing=1.2)
    return figure


@style.styled
def flange_factor() -> Figure:
    """Test over calculated strength as the flanges' factor runs from 0 to 1."""
    figure, axes = style.subplots()
    factor = np.linspace(0, 1, 41)
    for name, specimen in SPECIMENS.items():
        calculated = strength(**inputs_of(specimen), flange_factor=factor).Q_column
        ratio = np.asarray(printed.TEST_PEAK[name] * 1e3 / calculated)
        (line,) = axes.plot(factor, ratio)
        shift = {"JP-8": -0.012, "JP-9": 0.012}.get(name, 0)
        axes.text(1.015, ratio[-1] + shift, name, color=line.get_color(), va="center")
    axes.axhline(1, color=style.INK, linewidth=0.8, linestyle="-")
    axes.axvline(0.5, color=style.GREY, linewidth=0.8, linestyle="-")
    axes.text(0.51, 1.39, "the paper's choice", color=style.GREY)
    axes.set(xlabel="flange factor $k_f$", ylabel="test / calculated", xlim=(0, 1))
    return figure
