"""Both models of the filled tube against published tests of short, eccentrically loaded columns.

The tests are in RCFT_C+PBC.csv of github.com/denavit/Composite-Column-Database (commit cb1e8f2),
compiled by Mark Denavit, Zheng Zhou and Morgan Jenkins. Nothing is fitted to them.
"""

import argparse
import csv
import warnings
from pathlib import Path

import numpy as np
from scipy.stats import linregress

from jointsym import RangeWarning, rect_cft
from jointsym.rect_cft.derivation import laws
from jointsym.rect_cft.printed import E_S  # the file gives no modulus, so we assume the paper's

SHORT = 4.5  # length over the longer side
CUBE_TO_CYLINDER = 0.71  # the compilers' factor
BANDS = (0, 1, 1.54, 2.03, 3, np.inf)  # of the longer wall's slenderness
KGF, LBF, INCH = 9.80665, 4.4482216, 25.4
LENGTH = {"mm": 1, "cm": 10, "m": 1000, "in": INCH}
FORCE = {"kN": 1e3, "MN": 1e6, "tonne": 1e3 * KGF, "lbf": LBF, "kips": 1e3 * LBF}
STRESS = {"MPa": 1, "kPa": 1e-3, "kgscm": KGF / 100, "tscm": 10 * KGF}
STRESS |= {"psi": LBF / INCH**2, "ksi": 1e3 * LBF / INCH**2}


def parsed(row):
    """One test in N, mm and MPa."""

    def value(column, units):
        return float(row[column].replace(",", "")) * units[row[f"{column}_units"]]

    H, B = value("H", LENGTH), value("B", LENGTH)
    width, depth = sorted((H, B), reverse={"strong": False, "weak": True}[row["BendingAxis"]])
    cube = row["fc_type"].lower().startswith("cube")
    return {
        "B": width,
        "D": depth,
        "t": value("t", LENGTH),
        "fy": value("Fy", STRESS),
        "fc": value("fc", STRESS) * (CUBE_TO_CYLINDER if cube else 1),
        "e": abs(value("et", LENGTH)),
        "length": value("L", LENGTH | {"ratio_H": H, "ratio_B": B}),
        "measured": value("Pexp", FORCE),
        "cube": cube,
        "series": f"{row['Author'].strip()} {row['Year']}",
    }


def short_eccentric_tests(path):
    """The tests as columns."""
    tests = []
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        reader = csv.DictReader(file)
        reader.fieldnames = [name.strip() for name in reader.fieldnames or ()]
        for row in reader:
            try:
                test = parsed(row)
            except (KeyError, ValueError, AttributeError) as error:
                raise ValueError(f"line {reader.line_num}: cannot read {error}") from None
            if test["e"] > 0 and test["length"] <= SHORT * max(test["B"], test["D"]):
                tests.append(test)
    if len(tests) < 3:
        raise ValueError(f"a trend needs 3 short, eccentric tests; found {len(tests)}")
    return {name: np.array([test[name] for test in tests]) for name in tests[0]}


def within_series(ratio, series):
    """The CoV that remains when each ratio is divided by the mean of its own series."""
    return np.std(ratio / [ratio[series == name].mean() for name in series])


def slope_within_series(ratio, slenderness, series):
    """The slope against slenderness when each series has its own level, and its standard error."""
    x, y = (v - [v[series == name].mean() for name in series] for v in (slenderness, ratio))
    line = linregress(x, y)
    return line.slope, line.stderr * np.sqrt((x.size - 2) / (x.size - len(set(series)) - 1))


def report(tests):
    measured, series, length, cube = map(tests.pop, ("measured", "series", "length", "cube"))
    longer = np.maximum(tests["B"], tests["D"])
    slenderness = laws.slenderness()(side=longer, E_s=E_S, **tests)

    def fibre(**options):
        return measured / rect_cft.fibre(**tests, E_s=E_S, **{"length": length} | options).N

    # One series gives one length for all its sizes, which looks like a slip in the file.
    mended = np.where(np.char.startswith(series, "Fujimoto"), 3 * tests["D"], length)
    ratios = {
        "full-plastic": measured / rect_cft.strength(**tests).N,
        "fibre": fibre(),
        "fibre, recalled reading": fibre(reading="recalled"),
        "fibre, size factor": fibre(size_effect=True),
        "fibre, Fujimoto at 3 D": fibre(length=mended),
    }
    print(f"{measured.size} tests; test / model, and its slope against wall slenderness")
    print(f"{'':26}{'mean':>7}{'CoV':>8}{'within':>8}{'below 1':>9}{'slope':>8}{'s.e.':>8}{'p':>9}")
    for name, ratio in ratios.items():
        line = linregress(slenderness, ratio)
        print(
            f"{name:26}{ratio.mean():7.3f}{ratio.std() / ratio.mean():8.4f}"
            f"{within_series(ratio, series):8.3f}"
            f"{np.mean(ratio < 1):9.0%}{line.slope:+8.3f}{line.stderr:8.3f}{line.pvalue:9.2g}"
        )
    print("\nslope within the series")
    for name, ratio in ratios.items():
        print(
            "{:26}{:+7.3f} ± {:.3f}".format(name, *slope_within_series(ratio, slenderness, series))
        )
    bands = {
        f"slenderness {low:g} to {high:g}": (low < slenderness) & (slenderness <= high)
        for low, high in zip(BANDS, BANDS[1:], strict=False)
    }
    for groups in (
        bands,
        {"concrete from cubes": cube, "from cylinders": ~cube},
        {name: series == name for name in dict.fromkeys(series)},
    ):
        print(f"\n{'mean, CoV, share below 1':26}{'tests':>7}{'full-plastic':>21}{'fibre':>21}")
        for name, chosen in groups.items():
            if chosen.any():
                both = (ratios[model][chosen] for model in ("full-plastic", "fibre"))
                means = "".join(
                    f"{r.mean():9.3f}{r.std() / r.mean():7.3f}{np.mean(r < 1):5.0%}" for r in both
                )
                print(f"{name:26}{chosen.sum():7}{means}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("path", type=Path, nargs="?", help="the CSV file of tests")
    path = parser.parse_args().path
    if path is None:
        parser.print_help()
        parser.exit()
    warnings.simplefilter("ignore", RangeWarning)  # the tests go beyond the paper on purpose
    try:
        report(short_eccentric_tests(path))
    except (OSError, ValueError) as error:
        parser.exit(1, f"{path}: {error}\n")
