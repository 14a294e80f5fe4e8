"""A steel beam embedded in a concrete or SRC column (Wakabayashi, Minami and Nishimura)."""

from jointsym.embedded_beam.capacity import Lever, Strength, lever, strength
from jointsym.embedded_beam.examples import example

__all__ = ["Lever", "Strength", "example", "lever", "strength"]
