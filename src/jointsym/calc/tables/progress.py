"""Word of a long run."""

from __future__ import annotations

import time
from collections.abc import Iterable, Iterator
from typing import TextIO, TypeVar

T = TypeVar("T")


class Progress:
    """Silent for a short run. Then one line that a terminal redraws, or a line now and then."""

    PATIENCE = 2.0  # seconds

    def __init__(self, stream: TextIO) -> None:
        self.stream, self.on_terminal = stream, stream.isatty()
        self.due, self.drawn = time.monotonic() + self.PATIENCE, 0

    def show(self, verb: str, done: int, total: int | None) -> None:
        if time.monotonic() < self.due:
            return
        self.due = time.monotonic() + (0.2 if self.on_terminal else self.PATIENCE)
        text = f"jointsym: {verb} {done:,}{f' of {total:,}' if total else ''} rows"
        if self.on_terminal:
            self.stream.write("\r" + text.ljust(self.drawn))
            self.drawn = len(text)
        else:
            self.stream.write(text + "\n")
        self.stream.flush()

    def over(self, rows: Iterable[T], verb: str, total: int | None = None) -> Iterator[T]:
        for done, row in enumerate(rows, start=1):
            if done % 1000 == 0:
                self.show(verb, done, total)
            yield row

    def clear(self) -> None:
        if self.drawn:
            self.stream.write("\r" + " " * self.drawn + "\r")
            self.drawn = 0
