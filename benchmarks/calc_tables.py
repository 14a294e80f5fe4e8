"""Time and memory of `jointsym calc --from`, and the time that `jointsym --help` takes.

Each figure is of a whole process: its CPU time and its peak memory. Needs Linux or macOS.
"""

import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

COMMAND = [sys.executable, "-m", "jointsym"]
ROWS = {
    "rect-cft": (100_000, 400_000),
    "ces-panel": (100_000,),
    "embedded-beam": (100_000,),
    "split-tee": (100_000,),
    "web-joint": (10_000,),  # two numerical searches for each row
}


def measured(*arguments):
    """CPU seconds and peak megabytes."""
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    _, status, usage = os.wait4(subprocess.Popen([*COMMAND, *arguments], **quiet).pid, 0)
    assert status == 0, arguments
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return usage.ru_utime + usage.ru_stime, megabytes


def write_table(path, model, rows):
    """The example in the model's help, with its stresses scattered by 10% at random."""
    text = subprocess.check_output([*COMMAND, "calc", model, "--help"], text=True)
    example = text.split("example:")[1].split("\n")[1].split()[3:]
    joint, generator = dict(pair.split("=") for pair in example), random.Random(0)
    with path.open("w") as table:
        print("id", *joint, sep=",", file=table)
        for number in range(rows):
            scattered = {
                name: f"{float(value) * generator.uniform(0.9, 1.1):.1f}"
                for name, value in joint.items()
                if name.startswith(("fy", "fu", "fc"))
            }
            print(f"J{number}", *(joint | scattered).values(), sep=",", file=table)


def report(model, rows, source, out):
    seconds, megabytes = measured("calc", model, "--from", source, "--out", out)
    kinds = f"{source.suffix} to {out.suffix}"
    print(f"{model:14} {rows:8,} rows  {kinds:15} {seconds:5.1f} s {megabytes:5.0f} MB", flush=True)


def write_workbook(table, book):
    """In a process of its own, whose memory the later measurements do not inherit."""
    script = (
        "import csv, sys, openpyxl; book = openpyxl.Workbook(write_only=True);"
        "sheet = book.create_sheet(); rows = csv.reader(open(sys.argv[1]));"
        "sheet.append(next(rows)); [sheet.append([r[0], *map(float, r[1:])]) for r in rows];"
        "book.save(sys.argv[2])"
    )
    subprocess.run([sys.executable, "-c", script, table, book], check=True)


if __name__ == "__main__":
    print(f"jointsym --help: {min(measured('--help')[0] for _ in range(5)):.2f} s")
    with tempfile.TemporaryDirectory() as name:
        table, out = Path(name, "joints.csv"), Path(name, "results.csv")
        for model, sizes in ROWS.items():
            for rows in sizes:
                write_table(table, model, rows)
                report(model, rows, table, out)
        write_table(table, "rect-cft", 100_000)
        write_workbook(table, book := table.with_suffix(".xlsx"))
        report("rect-cft", 100_000, book, out)
        report("rect-cft", 100_000, book, out.with_suffix(".xlsx"))
