"""Arguments and messages: an error is one line, and a mistyped name gets a suggestion."""

from __future__ import annotations

import argparse
import sys
from typing import Any, NoReturn

from jointsym.names import quoted, suggestion


def say(message: str) -> None:
    """Print one line on standard error."""
    printable = "".join(c if c.isprintable() else " " for c in message)
    print(f"jointsym: {printable}", file=sys.stderr)


class Parser(argparse.ArgumentParser):
    """Raises `ValueError`. A command with `pairs` takes them anywhere among its options."""

    def __init__(self, **options: Any) -> None:
        super().__init__(allow_abbrev=False, **options)

    def error(self, message: str) -> NoReturn:
        raise ValueError(f"{message}; see {self.prog} --help")

    def _check_value(self, action: argparse.Action, value: Any) -> None:
        if action.choices is not None and value not in action.choices:
            what = action.option_strings[0] if action.option_strings else "command"
            raise ValueError(f"unknown {what} {quoted(value)}: {suggestion(value, action.choices)}")

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:
        found, extra = super().parse_known_args(args, namespace)
        for word in extra:
            if word.startswith("-"):
                options = [name for name in self._option_string_actions if name.startswith("--")]
                hint = suggestion(word.partition("=")[0], options)
                raise ValueError(f"unknown option {quoted(word)}: {hint}")
            if not hasattr(found, "pairs"):
                self.error(f"unexpected argument {quoted(word)}")
            found.pairs = [*found.pairs, word]
        return found, []
