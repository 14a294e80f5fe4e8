"""A paper's list of checks, each with the verdict on record, and the entries that they give."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from jointsym.audit.findings import Finding, Verdict

Examination = Callable[[], Finding]


@dataclass(frozen=True)
class Check:
    """One statement of a paper. `section` is the book's label for the section that treats it."""

    id: str
    recorded: Verdict
    title: str
    section: str
    examine: Examination

    @cached_property
    def entry(self) -> Entry:
        """Run the check, once. A failure is kept in the entry, so that other checks still run."""
        try:
            return Entry(self, self.examine())
        except Exception as error:
            return Entry(self, None, f"{type(error).__name__}: {error}")


@dataclass(frozen=True)
class Entry:
    """A check with its finding, or with the error that stopped it."""

    check: Check
    finding: Finding | None
    error: str = ""

    @property
    def problem(self) -> str:
        """Why the audit fails at this entry, or ''."""
        if self.finding is None:
            return f"cannot run: {self.error}"
        if self.finding.verdict != self.check.recorded:
            return f"found {self.finding.verdict}, but {self.check.recorded} is on record"
        return ""

    def as_dict(self) -> dict[str, str | None]:
        """The entry as `jointsym audit --json` prints it."""
        found = self.finding
        return {
            "id": self.check.id,
            "title": self.check.title,
            "verdict": found.verdict if found else None,
            "recorded": self.check.recorded,
            "evidence": found.evidence if found else "none",
            "note": found.note if found else self.problem,
            "printed": None if not found or found.printed is None else str(found.printed),
            "derived": None if not found or found.derived is None else str(found.derived),
        }


class Checks:
    """The checks of one paper, in the order in which they were added."""

    def __init__(self, paper: str) -> None:
        self.paper = paper
        self._checks: dict[str, Check] = {}

    def add(
        self, name: str, recorded: Verdict, title: str, section: str
    ) -> Callable[[Examination], Examination]:
        """Decorate a function that returns a `Finding`. `name` is the id without the paper."""

        def register(examine: Examination) -> Examination:
            if name in self._checks:
                raise ValueError(f"{self.paper}.{name} is in the ledger twice")
            self._checks[name] = Check(f"{self.paper}.{name}", recorded, title, section, examine)
            return examine

        return register

    def extend(self, other: Checks) -> None:
        """Append the checks of another file of the same paper."""
        for name, check in other._checks.items():
            self.add(name, check.recorded, check.title, check.section)(check.examine)

    def __iter__(self) -> Iterator[Check]:
        return iter(self._checks.values())
