"""A calculator's still picture, for print. It draws the same data as `assets/drawing.js`."""

from __future__ import annotations

import io
import re
import textwrap
from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from jointsym import style
from jointsym.symbolic.display import number_text

Data = Mapping[str, Any]
_POINTS_PER_PIXEL = 0.7


def png(settings: Data, view: Data) -> bytes:
    """The drawing beside the plot, over the results and the inputs."""
    buffer = io.BytesIO()
    _figure(settings, view).savefig(buffer, format="png", dpi=150, facecolor="white")
    return buffer.getvalue()


@style.styled
def _figure(settings: Data, view: Data) -> Figure:
    # Fixed margins: a layout engine would draw everything twice.
    figure = style.BookFigure(figsize=(7, 4.9))
    for left, panel in zip((0.09, 0.59), view["panels"], strict=True):
        margin = 0 if panel["axes"] else 0.08
        _panel(figure.add_axes((left - margin, 0.44 - margin, 0.375 + margin, 0.5 + margin)), panel)
    results = [
        f"{shown['label']}: {value / shown['size']:,.{shown['decimals']}f} {shown['unit']}"
        for shown, value in zip(settings["readouts"], view["readouts"], strict=True)
    ]
    inputs = [
        f"{shown['label']} = {number_text(shown['value'])} {shown['unit']}"
        for group in settings["groups"].values()
        for shown in group
    ]
    figure.text(0.02, 0.2, _paragraph(results, 72), va="top", size=10, weight="bold")
    figure.text(0.02, 0.1, _paragraph(inputs, 95), va="top", size=9.5)
    return figure


def _paragraph(items: list[str], width: int) -> str:
    unbroken = (item.strip().replace(" ", "\N{NO-BREAK SPACE}") for item in items)
    return _text(textwrap.fill(";  ".join(unbroken), width, break_on_hyphens=False))


def _number(value: float) -> str:
    return number_text(value, 3).replace("-", "−")


def _text(words: str | Data) -> str:
    if not isinstance(words, str):
        words = words["text"].format(*(_number(value) for value in words["values"]))
    return re.sub(r"_([A-Za-z0-9]+(?:,[A-Z]\w*)?)", r"$_\\mathregular{\1}$", str(words))


def _panel(axes: Axes, panel: Data) -> None:
    axes.set(xlim=panel["x"], ylim=panel["y"])
    axes.set_title(_text(panel["title"]), size=10, y=1)
    if panel["axes"]:
        axes.set(xlabel=_text(panel["axes"][0]), ylabel=_text(panel["axes"][1]))
        axes.locator_params(nbins=5)
    else:
        style.sketch(axes)
    draw: Data = {"Shape": _shape, "Dot": _dot, "Label": _label}
    for order, mark in enumerate(panel["marks"], start=2):
        if mark["when"]:
            draw[mark["kind"]](axes, mark, zorder=order, clip_on=bool(panel["axes"]))
    if any(mark.get("legend") for mark in panel["marks"]):
        place = (axes.get_position().intervalx.mean() - 0.02, 0.34)
        axes.legend(
            loc="upper center",
            bbox_to_anchor=place,
            bbox_transform=axes.figure.transFigure,
            ncols=2,
            fontsize=9,
            columnspacing=1,
        )


def _shape(axes: Axes, mark: Data, **options: Any) -> None:
    x, y = np.column_stack([np.broadcast_arrays(*point) for point in mark["points"]])
    colour, width = mark["colour"] or "none", mark["width"] * _POINTS_PER_PIXEL
    options |= {"label": _text(mark["legend"]), "lw": width}
    if mark["heads"]:
        heads = "-|>" if mark["heads"] == 1 else "<|-|>"
        line = {"arrowstyle": heads, "color": colour, "lw": width, "shrinkA": 0, "shrinkB": 0}
        ends = (x[-1], y[-1]), (x[0], y[0])
        axes.annotate("", *ends, arrowprops=line, size=5 + 4 * width, zorder=options["zorder"])
    elif mark["fill"]:
        axes.fill(x, y, fc=(mark["fill"], mark["opacity"]), ec=colour, ls="-", **options)
    else:
        dash = (0, [length / mark["width"] for length in mark["dash"]]) if mark["dash"] else "-"
        axes.plot(x, y, color=colour, ls=dash, **options)


def _dot(axes: Axes, mark: Data, **options: Any) -> None:
    look = {"mfc": mark["fill"], "mec": style.INK, "label": _text(mark["legend"]), **options}
    axes.plot(*mark["at"], marker="o", ls="none", **look)


def _label(axes: Axes, mark: Data, zorder: int, clip_on: bool) -> None:
    across, up = mark["side"]
    axes.annotate(
        _text(mark["words"]),
        mark["at"],
        (4 * across, 3 * up),
        textcoords="offset points",
        ha=("right", "center", "left")[across + 1],
        va=("top", "center", "bottom")[up + 1],
        size=9.5,
        zorder=zorder,
        annotation_clip=clip_on,
    )
