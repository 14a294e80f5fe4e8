"""Frames with semi-rigid split-tee joints (Araki), and the joints by Eurocode 3's components."""

from jointsym.split_tee.cases import study
from jointsym.split_tee.components import joint, t_stub
from jointsym.split_tee.frames import at_drift, at_moment, classify, frame, gravity, rotation
from jointsym.split_tee.sections import section

__all__ = [
    "at_drift",
    "at_moment",
    "classify",
    "frame",
    "gravity",
    "joint",
    "rotation",
    "section",
    "study",
    "t_stub",
]
