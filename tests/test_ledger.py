import re
from pathlib import Path

import pytest

from jointsym import PAPERS, ledger
from jointsym.symbolic import formulas_in
from jointsym.symbolic.dimensions import dimension_of

BOOK = Path(__file__).parent.parent / "book"


def with_units(formula):
    """Unfolded, but an empirical constant stays a symbol: as a number it would lose its unit."""
    if not any(s.about.value for step in formula.steps for s in step.expr.free_symbols):
        return formula.unfolded
    expr = formula.expr
    for step in reversed(formula.steps[:-1]):
        expr = expr.xreplace({step.symbol: step.expr})
    return expr


@pytest.mark.parametrize("paper", PAPERS)
def test_every_check_gives_its_recorded_verdict(paper):
    entries = ledger.audit(paper)
    assert entries
    assert {entry.check.id: entry.problem for entry in entries if entry.problem} == {}


@pytest.mark.parametrize("paper", PAPERS)
def test_every_check_links_to_a_section(paper):
    text = "\n".join(page.read_text("utf-8") for page in BOOK.glob("chapters/*.md"))
    labels = set(re.findall(r"^\((.+)\)=$", text, re.MULTILINE))
    assert {check.section for check in ledger.checks(paper)} - labels == set()


@pytest.mark.parametrize("paper", PAPERS)
def test_every_formula_keeps_its_dimension_unfolded_and_cites_a_ledger_entry(paper):
    formulas = formulas_in(f"jointsym.{paper}")
    assert formulas
    for formula in formulas:
        assert dimension_of(with_units(formula)) in (None, dimension_of(formula.symbol)), formula
    ids = {check.id for check in ledger.checks(paper)}
    assert {formula.source for formula in formulas} - ids - {""} == set()
