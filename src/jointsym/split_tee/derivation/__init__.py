"""Assumptions to formulas, in SymPy only: the section, the frame, the T-stub and the joint."""
