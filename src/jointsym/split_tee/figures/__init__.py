"""The chapter's drawings and plots."""

from jointsym.split_tee.figures.drawings import frames, joint, mechanisms
from jointsym.split_tee.figures.plots import (
    drift_curves,
    gravity_loads,
    joint_moments,
    moment_rotation,
    stiffness_ratios,
    thickness_sweep,
)

__all__ = [
    "drift_curves",
    "frames",
    "gravity_loads",
    "joint",
    "joint_moments",
    "mechanisms",
    "moment_rotation",
    "stiffness_ratios",
    "thickness_sweep",
]
