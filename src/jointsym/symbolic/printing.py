"""LaTeX for expressions, cut into pieces between which a line may break."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import sympy as sp
from sympy.printing.latex import LatexPrinter

PIECE_WIDTH = 26  # in characters: what fits across a phone
PAGE_WIDTH = 62  # and across a printed page


class Printer(LatexPrinter):
    """Writes as one would by hand: 2h - b for -b + 2h, 1/√3 for √3/3, and no stacked fractions."""

    def _as_ordered_terms(self, expr: sp.Expr, order: Any = None) -> list[sp.Expr]:
        return sorted(expr.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())

    def _print_Function(self, expr: sp.Expr, exp: str | None = None) -> str:
        if isinstance(expr, sp.sin | sp.cos | sp.tan):
            name = rf"\{expr.func.__name__}" + (f"^{{{exp}}}" if exp else "")
            angle, parts = expr.args[0].as_numer_denom()
            if expr.args[0].is_Symbol:
                return f"{name} {self._print(angle)}"
            if parts.is_Integer and parts > 1:
                return rf"{name} \frac{{{self._print(angle)}}}{{{parts}}}"
        return super()._print_Function(expr, exp)

    def _print_Min(self, expr: sp.Expr, exp: str | None = None) -> str:
        arguments = r",\; ".join(map(self._print, _numbers_last(expr.args)))
        text = rf"\{expr.func.__name__.lower()}\left({arguments}\right)"
        return f"{text}^{{{exp}}}" if exp else text

    _print_Max = _print_Min

    def _print_Mul(self, expr: sp.Expr) -> str:
        if sp.Mul(*expr.args) != expr:  # left unevaluated on purpose
            return super()._print_Mul(expr)
        number = expr.as_coeff_Mul()[0]
        if sp.sqrt(3) in expr.args and number.is_Rational and number.q % 3 == 0:
            return self._print(expr * sp.sqrt(3) / sp.Symbol(r"\sqrt{3}"))  # as in von Mises
        tall = [factor for factor in expr.args if _holds_fractions(factor)]
        if len(tall) == 1 and sp.fraction(rest := expr / tall[0])[1] != 1:
            after = self._print(tall[0])
            return self._print(rest) + (rf"\left({after}\right)" if tall[0].is_Add else f" {after}")
        return super()._print_Mul(expr)


def _numbers_last(arguments: Iterable[sp.Expr]) -> list[sp.Expr]:
    """min(2 - x, 1), because min(1, 2 - x) reads as a decimal number."""
    return sorted(arguments, key=lambda each: (bool(each.is_Number), sp.default_sort_key(each)))


def _holds_fractions(factor: sp.Expr) -> bool:
    """Whether a factor would put a fraction inside a numerator."""
    base, power = factor.as_base_exp()
    return bool(
        base.is_Add and power.is_positive and any(sp.fraction(term)[1] != 1 for term in base.args)
    )


def latex(expr: Any) -> str:
    """LaTeX for an expression. A string is taken to be LaTeX already."""
    return expr if isinstance(expr, str) else Printer().doprint(expr)


def width(text: str) -> float:
    """Roughly how many characters wide a piece of LaTeX is when typeset."""
    text = re.sub(r"\\(left|right|,|displaystyle)|\\(begin|end)\{\w+\}", "", text)
    text = re.sub(r"\\(sin|cos|tan|min|max)", "xxx", text)
    text = re.sub(r"\\(?!frac)[A-Za-z]+", "x", text)
    text = re.sub(r"[+=-]", "xx", text).replace(" ", "")
    previous = None
    while text != previous:
        previous = text
        text = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", lambda m: max(m[1], m[2], key=len), text)
        text = re.sub(r"[_^]\{([^{}]*)\}", lambda m: m[1][: (2 * len(m[1]) + 2) // 3], text)
        text = re.sub(r"(?<!\\frac)(?<!\})\{([^{}]*)\}", r"\1", text)
    return len(re.sub(r"\\frac|[{}_^]", "", text))


def pieces(expr: Any, write: Callable[[Any], str] = latex) -> list[str]:
    """The LaTeX of `expr`, cut at the terms of its long sums.

    Another way to `write` it, as with numbers for symbols, keeps the shape of each product.
    """
    whole = write(expr)
    measured = whole if isinstance(expr, sp.Add | sp.Min | sp.Max) else latex(expr)
    if not isinstance(expr, sp.Expr) or width(measured) <= PIECE_WIDTH:
        return [whole]
    if isinstance(expr, sp.Add):
        cut: list[str] = []
        for term in Printer()._as_ordered_terms(expr):
            negative = term.could_extract_minus_sign() and not (-term).is_Add
            first, *rest = pieces(-term if negative else term, write)
            cut += [("{}- " if negative else "{}+ " if cut else "") + first, *rest]
        return cut
    if isinstance(expr, sp.Min | sp.Max):
        arguments = [pieces(argument, write) for argument in _numbers_last(expr.args)]
        for argument in arguments[:-1]:
            argument[-1] += r",\;"
        return _bracketed(rf"\{expr.func.__name__.lower()}", sum(arguments, []))
    if isinstance(expr, sp.Pow) and expr.base.is_Add:
        return _bracketed("", pieces(expr.base, write), f"^{{{expr.exp}}}")
    if isinstance(expr, sp.Mul):
        longest = max(expr.args, key=lambda factor: width(latex(factor)))
        rest = sp.Mul(*(factor for factor in expr.args if factor is not longest))
        lead = {1: "", -1: "-"}.get(rest) or ("" if rest == 1 else write(rest))
        lead = rf"\left({lead}\right)" if rest.is_Add else lead
        inner = pieces(longest, write)
        if longest.is_Add:
            return _bracketed(lead, inner)
        if len(inner) > 1:
            return [lead, *inner]
    return [whole]


def _bracketed(lead: str, inner: list[str], power: str = "") -> list[str]:
    inner = [rf"\Bigl[{inner[0]}", *inner[1:]]
    inner[-1] += rf"\Bigr]{power}"
    return [lead, *inner] if lead else inner


def page_lines(row: list[str]) -> list[str]:
    """The pieces of one equation, gathered into lines that fit a printed page."""
    lines = [row[0]]
    for piece in row[1:]:
        if width(lines[-1]) + width(piece) > PAGE_WIDTH:
            lines.append(rf"\qquad {piece}")
        else:
            lines[-1] += f" {piece}"
    return lines


def unit_text(unit: str) -> str:
    """A unit for people: 'N*mm^2' becomes 'N·mm²', and '1' becomes ''."""
    powers: Mapping[str, str] = {"^2": "²", "^3": "³", "^4": "⁴"}
    text = unit.replace("**", "^").replace("*", "·")
    return "" if unit == "1" else re.sub(r"\^[234]\b", lambda m: powers[m[0]], text)
