import json

import pytest

from jointsym import ledger
from jointsym.audit import Checks, claim
from jointsym.cli import main


def test_json_covers_every_equation_of_the_first_paper(capsys):
    assert main(["audit", "web_joint", "--json"]) == 0
    entries = {entry["id"]: entry for entry in json.loads(capsys.readouterr().out)}
    assert {f"web_joint.eq{n}" for n in range(1, 42)} <= set(entries)
    line2 = entries["web_joint.eq15.line2"]
    assert (line2["verdict"], line2["evidence"]) == ("differs", "symbolic")
    assert line2["printed"] != line2["derived"]


@pytest.mark.parametrize(
    ("recorded", "examine", "status", "message"),
    [
        ("differs", lambda: claim(False, "as known"), 0, ""),
        ("differs", lambda: claim(True, "mended"), 1, "differs is on record"),
        ("confirmed", lambda: claim(False, "broken"), 1, "confirmed is on record"),
        ("confirmed", lambda: 1 / 0, 1, "cannot run: ZeroDivisionError"),
    ],
)
def test_exit_status(monkeypatch, capsys, recorded, examine, status, message):
    checks = Checks("paper")
    checks.add("eq1", recorded, "Title", "section")(examine)
    monkeypatch.setattr(ledger, "checks", lambda paper: list(checks))
    assert main(["audit"]) == status
    assert message in capsys.readouterr().err


def test_a_mistyped_paper_gets_a_suggestion(capsys):
    assert main(["audit", "webjoint"]) == 2
    assert "did you mean web_joint?" in capsys.readouterr().err
