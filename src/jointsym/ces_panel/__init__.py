"""Joint panels of concrete-encased steel (CES) frames, after Nose, Maekawa and Matsui."""

from jointsym.ces_panel.panel import Strength, strength

__all__ = ["Strength", "strength"]
