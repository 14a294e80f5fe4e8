"""The package works once installed, away from the checkout and without the book's toolchain."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from jointsym import PAPERS, rect_cft

pytestmark = pytest.mark.packaging

ROOT = Path(__file__).parent.parent
TUBE = {"B": 100, "D": 150, "t": 3, "fy": 387, "fc": 32.9, "e": 50}


def run(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if name[:6] != "PYTHON"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]
    return done.stdout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder, ROOT, cwd=folder)
    (built,) = folder.glob("jointsym-*.whl")
    return built


def test_the_wheel_holds_the_package_alone_with_its_types(wheel):
    names = zipfile.ZipFile(wheel).namelist()
    assert "jointsym/py.typed" in names
    assert all(name.startswith("jointsym") for name in names)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_calculates_and_audits(source, wheel, tmp_path):
    run(sys.executable, "-m", "venv", "fresh", cwd=tmp_path)
    scripts = tmp_path / "fresh" / ("Scripts" if os.name == "nt" else "bin")
    package = wheel if source == "wheel" else f"git+{ROOT.as_uri()}"
    run(scripts / "pip", "install", "--no-compile", package, cwd=tmp_path)
    installed = run(scripts / "pip", "list", "--format=freeze", cwd=tmp_path).lower()
    assert not any(tool in installed for tool in ("sphinx", "jupyter", "ipython", "pytest"))

    def jointsym(*arguments):
        return run(scripts / "jointsym", *arguments, cwd=tmp_path)

    pairs = [f"{name}={value}" for name, value in (TUBE | {"e": "5cm"}).items()]
    found = json.loads(jointsym("calc", "rect-cft", *pairs, "--json"))
    assert found["N"] == pytest.approx(rect_cft.strength(**TUBE).N)

    (tmp_path / "in.csv").write_text("B,D\n100,150\n")
    jointsym("calc", "rect-cft", *pairs[2:], "--from", "in.csv", "--out", "out.xlsx")
    assert "N_calc [kN]" in jointsym("calc", "rect-cft", *pairs[2:], "--from", "out.xlsx")

    # Every paper takes long, and both copies have the same files.
    papers = PAPERS if source == "wheel" else ("ces_panel",)
    for paper in papers:
        example = jointsym("calc", paper, "--help").split("example:")[1].splitlines()[1]
        jointsym(*example.split()[1:], "--sheet", f"{paper}.html")
        assert "<math" in (tmp_path / f"{paper}.html").read_text("utf-8")

    entries = json.loads(jointsym("audit", *(() if source == "wheel" else papers), "--json"))
    assert {entry["id"].partition(".")[0] for entry in entries} == set(papers)
