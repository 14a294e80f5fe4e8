"""Symbols with meaning and unit, and formulas that print, check and evaluate themselves."""

from jointsym.symbolic.dimensions import DimensionError
from jointsym.symbolic.display import Maths, Table, equation, show
from jointsym.symbolic.evaluation import lambdified
from jointsym.symbolic.formula import Formula, derived, formulas_in
from jointsym.symbolic.results import Result, described
from jointsym.symbolic.symbols import PhysicalSymbol, constant, symbol
from jointsym.symbolic.validation import Array, RangeWarning, checked, require, warn_outside

__all__ = [
    "Array",
    "DimensionError",
    "Formula",
    "Maths",
    "PhysicalSymbol",
    "RangeWarning",
    "Result",
    "Table",
    "checked",
    "constant",
    "derived",
    "described",
    "equation",
    "formulas_in",
    "lambdified",
    "require",
    "show",
    "symbol",
    "warn_outside",
]
