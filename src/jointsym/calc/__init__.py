"""Users' own joints: values with units in; results, sheets and tables out."""

from jointsym.calc.calculation import Calculation, calculate

__all__ = ["Calculation", "calculate"]
