"""Drawings of the joint and its mechanism, and the paper's charts, all from the model."""

from jointsym.web_joint.figures.charts import (
    angle,
    circular_and_square,
    error_map,
    filled_and_hollow,
    mechanism_and_simplified,
)
from jointsym.web_joint.figures.drawings import joint, mechanism_in_space, unrolled, web_gap

__all__ = [
    "angle",
    "circular_and_square",
    "error_map",
    "filled_and_hollow",
    "joint",
    "mechanism_and_simplified",
    "mechanism_in_space",
    "unrolled",
    "web_gap",
]
