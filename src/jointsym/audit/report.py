"""Ledger entries as MyST Markdown, for the book."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import get_args

from jointsym.audit.checks import Check, Entry
from jointsym.audit.findings import Verdict
from jointsym.symbolic import equation
from jointsym.symbolic.display import markdown_text


class Report:
    """Entries for a notebook, each linked to its derivation. A failed entry raises.

    All the checks are counted. Those whose verdict on record is in `only` are run and shown.
    """

    def __init__(self, checks: Iterable[Check], only: tuple[Verdict, ...] = ()) -> None:
        self.checks = list(checks)
        self.entries = [check.entry for check in self.checks if not only or check.recorded in only]
        problems = [f"{e.check.id}: {e.problem}" for e in self.entries if e.problem]
        if problems:
            raise RuntimeError("the audit fails:\n" + "\n".join(problems))

    def __repr__(self) -> str:
        counts = Counter(check.recorded for check in self.checks)
        tally = ", ".join(f"{counts[v]} {v}" for v in get_args(Verdict) if counts[v])
        return f"{len(self.checks)} entries: {tally}."

    def _repr_markdown_(self) -> str:
        return "\n\n".join([repr(self), *map(_markdown, self.entries)])


def _markdown(entry: Entry) -> str:
    check, finding = entry.check, entry.finding
    assert finding is not None
    paper = check.id.partition(".")[0]
    evidence = "" if finding.evidence == "none" else f" · {finding.evidence} evidence"
    parts = [
        f"::::{{container}} ledger-entry paper-{paper} verdict-{finding.verdict}",
        f"**{finding.verdict}** · [{markdown_text(check.title)}](#{check.section})",
        f"`{check.id}`{evidence}",
        markdown_text(finding.note),
    ]
    for label, form in (("our text", finding.printed), ("derived", finding.derived)):
        if form is not None:
            maths = equation(rf"\text{{{label}}}", form, relation=r"\colon")
            parts.append(f"```{{raw}} html\n{maths._repr_html_()}\n```")
            parts.append(f"```{{raw}} latex\n\\[{maths._repr_latex_().strip('$')}\\]\n```")
    return "\n\n".join([*parts, "::::"])
