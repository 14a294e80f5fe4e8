"""The figures of the two CES pages."""

from jointsym.ces_panel.figures.formula import flange_factor, shares
from jointsym.ces_panel.figures.sketches import diagonals, frame, sections

__all__ = ["diagonals", "flange_factor", "frame", "sections", "shares"]
