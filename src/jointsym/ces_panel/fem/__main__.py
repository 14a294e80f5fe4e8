"""Rerun the analyses whose stored results are missing or stale, and write files for ParaView."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from jointsym.ces_panel.fem import engine, store
from jointsym.ces_panel.fem.plan import ANALYSES, JOBS, path_of, stored
from jointsym.ces_panel.fem.vtk import write_vtk


def _arguments(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m jointsym.ces_panel.fem", description=__doc__)
    parser.add_argument("names", nargs="*", help="analyses to run; all by default")
    parser.add_argument("--force", action="store_true", help="rerun current results too")
    parser.add_argument("--list", action="store_true", help="show each result's state, and stop")
    parser.add_argument(
        "--results", type=Path, default=store.FOLDER, help="folder of results (the package's own)"
    )
    parser.add_argument(
        "--vtk", type=Path, default=Path("_build/fem"), help="folder for ParaView (%(default)s)"
    )
    arguments = parser.parse_args(argv)
    if unknown := [name for name in arguments.names if name not in JOBS]:
        parser.error(f"unknown analysis {unknown[0]!r}: choose from {', '.join(JOBS)}")
    return arguments


def _update(name: str, arguments: argparse.Namespace) -> None:
    job, path = JOBS[name], path_of(name, arguments.results)
    fingerprint = job.fingerprint()
    current = store.is_current(path, fingerprint)
    if arguments.list:
        print(f"{name}: {'current' if current else 'stale' if path.exists() else 'missing'}")
        return
    if current and not arguments.force:
        print(f"{name}: current (--force reruns it)")
    else:
        path.parent.mkdir(parents=True, exist_ok=True)
        engine.from_extra("openseespy.opensees")
        with engine.from_extra("tqdm").tqdm(
            desc=name, total=len(job.history) + 1, unit="step"
        ) as bar:
            store.save(path, job.solve(bar.update), fingerprint)
        stored.cache_clear()
    for drift in ANALYSES[name].snapshots if name in ANALYSES else ():
        arguments.vtk.mkdir(parents=True, exist_ok=True)
        file = arguments.vtk / f"{name}-R{drift:g}.vtu"
        write_vtk(stored(name, arguments.results), drift, file)
        print(f"{name}: wrote {file}")


def main(argv: Sequence[str] | None = None) -> int:
    """Return 0 when every analysis has converged and is stored."""
    arguments = _arguments(argv)
    status = 0
    for name in arguments.names or JOBS:
        try:
            _update(name, arguments)
        except engine.ConvergenceError as error:
            print(f"{name}: {error}; nothing was stored", file=sys.stderr)
            status = 1
        except (ImportError, OSError) as error:
            print(f"error: {error}", file=sys.stderr)
            return 2
        except KeyboardInterrupt:
            print(f"interrupted in {name}; finished analyses are kept", file=sys.stderr)
            return 130
    return status


if __name__ == "__main__":
    sys.exit(main())
