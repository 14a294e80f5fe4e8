"""`jointsym audit`: run the ledger's checks."""

from __future__ import annotations

import argparse
import json
import sys
import textwrap
from typing import Any

from jointsym import PAPERS


def register(commands: Any) -> None:
    parser = commands.add_parser(
        "audit",
        help="check the papers' equations, tables and claims",
        description="Check what the papers print against what their assumptions give. The exit "
        "status is 1 only when a check cannot run or departs from its recorded verdict.",
    )
    parser.add_argument("paper", nargs="?", metavar="PAPER", help=f"one of {', '.join(PAPERS)}")
    parser.add_argument("--json", action="store_true", help="print a JSON list of the entries")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from jointsym import ledger

    entries = []
    for check in ledger.checks(arguments.paper):
        entries.append(check.entry)
        if not arguments.json:
            print(_as_text(check.entry.as_dict()), flush=True)
    if arguments.json:
        print(json.dumps([entry.as_dict() for entry in entries], indent=2))
    failed = [entry for entry in entries if entry.problem]
    for entry in failed:
        print(f"jointsym: {entry.check.id}: {entry.problem}", file=sys.stderr)
    if not failed and not arguments.json:
        print(ledger.report(arguments.paper))
    return 1 if failed else 0


def _as_text(entry: dict[str, Any]) -> str:
    lines = [f"{entry['id']}  {entry['verdict'] or 'FAILED'} ({entry['evidence']})"]
    body = f"{entry['title']}. {entry['note']}"
    lines += textwrap.wrap(body, 96, initial_indent="    ", subsequent_indent="    ")
    if entry["printed"] is not None:
        lines += [f"    our text: {entry['printed']}", f"    derived:  {entry['derived']}"]
    return "\n".join(lines)
