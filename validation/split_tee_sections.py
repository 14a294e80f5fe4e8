"""Compare the derived H-section properties with a table of JIS values.

python validation/split_tee_sections.py TABLE.csv

The table has the columns section, r_mm, A_cm2, Ix_cm4, Iy_cm4, Zx_cm3 and Zpx_cm3. Areas are
taken to have four significant figures, and the rest three.
"""

import csv
import math
import sys

from jointsym.split_tee import section

COLUMNS = {  # field, mm to the table's unit, significant figures
    "A_cm2": ("A", 1e2, 4),
    "Ix_cm4": ("I_x", 1e4, 3),
    "Iy_cm4": ("I_y", 1e4, 3),
    "Zx_cm3": ("Z_x", 1e3, 3),
    "Zpx_cm3": ("Z_p", 1e3, 3),
}


def main(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    for column, (field, unit, figures) in COLUMNS.items():
        misses = []
        for row in rows:
            ours = getattr(section(row["section"], r=float(row["r_mm"])), field) / unit
            theirs = float(row[column])
            last_digit = 10 ** (math.floor(math.log10(theirs)) + 1 - figures)
            if abs(ours - theirs) > last_digit / 2:
                misses.append(f"\n  {row['section']}: {ours:.4f} against {row[column]}")
        print(f"{field}: {len(rows) - len(misses)} of {len(rows)} round to the table", *misses)


if __name__ == "__main__":
    if len(sys.argv) == 2:
        main(sys.argv[1])
    else:
        print(__doc__)
