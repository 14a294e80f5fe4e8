"""The `jointsym` command. Each subcommand imports what it needs only when it runs."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence

from jointsym import __version__
from jointsym.cli import audit


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line and return its exit status."""
    parser = argparse.ArgumentParser(
        prog="jointsym", description="Beam-column joints, derived and audited."
    )
    parser.add_argument("--version", action="version", version=f"jointsym {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    audit.register(commands)
    arguments = parser.parse_args(argv)
    try:
        return arguments.run(arguments)
    except ValueError as error:
        print(f"jointsym: {error}", file=sys.stderr)
        return 2
