"""Strength of a beam web on a circular concrete-filled tube (Kido, Sameshima and Tsuda)."""

from jointsym.web_joint.models import hollow, mechanism, simplified, square

__all__ = ["hollow", "mechanism", "simplified", "square"]
