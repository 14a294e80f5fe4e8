"""Steel and composite beam-column joints, derived in SymPy. Units: N, mm, MPa, rad."""

from importlib import import_module

__version__ = "0.1.0"

PAPERS = ("web_joint", "split_tee", "embedded_beam", "rect_cft", "ces_panel")

_HOMES = {
    "calculate": "jointsym.calc",
    "compare": "jointsym.audit.comparison",
    "RangeWarning": "jointsym.symbolic",
}


def __getattr__(name: str) -> object:
    # Loaded on first use, so that the command line starts without SymPy.
    if name in PAPERS:
        return import_module(f"jointsym.{name}")
    if name in _HOMES:
        return getattr(import_module(_HOMES[name]), name)
    raise AttributeError(f"module 'jointsym' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*PAPERS, *_HOMES, "PAPERS", "__version__"]
