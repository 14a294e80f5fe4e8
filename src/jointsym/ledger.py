"""Every paper's checks, gathered."""

from __future__ import annotations

from difflib import get_close_matches
from importlib import import_module

from jointsym import PAPERS
from jointsym.audit import Check, Entry, Verdict
from jointsym.audit.report import Report


def checks(paper: str | None = None) -> list[Check]:
    """The checks of one paper, or of all, without running them."""
    if paper is None:
        return [check for name in PAPERS for check in checks(name)]
    name = paper.replace("-", "_")
    if name not in PAPERS:
        close = get_close_matches(name.lower(), PAPERS, n=1)
        hint = f"did you mean {close[0]}?" if close else f"choose from {', '.join(PAPERS)}"
        raise ValueError(f"unknown paper {paper!r}: {hint}")
    return list(import_module(f"jointsym.{name}.checks").checks)


def audit(paper: str | None = None) -> list[Entry]:
    """Run the checks of one paper, or of all."""
    return [check.entry for check in checks(paper)]


def report(paper: str | None = None, only: tuple[Verdict, ...] = ()) -> Report:
    """The checks for a notebook: all counted, and those in `only` run and shown."""
    return Report(checks(paper), only)
