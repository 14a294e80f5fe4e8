"""Compare the model's concrete with Kupfer's biaxial curves, point by point.

python validation/ces_panel_kupfer.py kupfer1969.csv

The file has a header, then strain, stress in MPa (both negative in compression) and stress ratio,
as digitised in github.com/chenhhu/NLDamPla_Constitutive_Relation. It is not part of this project.
"""

import argparse

import numpy as np

from jointsym.ces_panel.fem.cube import KUPFER_PEAKS
from jointsym.ces_panel.fem.plan import stored_cube

parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
parser.add_argument("csv", nargs="?", type=argparse.FileType(), help="the digitised curves")
file = parser.parse_args().csv
points = np.abs(np.loadtxt(file, delimiter=",", skiprows=1)) if file else None

for ratio, (_, peak) in KUPFER_PEAKS.items():
    cube = stored_cube(ratio)
    line = f"ratio {ratio:4}: peak, model/test {cube.stress.max() / peak:.3f}"
    if points is not None:
        strain, stress, _ = points[points[:, 2] == ratio].T
        error = (np.interp(strain, cube.strain, cube.stress) - stress) / stress.max()
        line += (
            f"; measured peak {stress.max():.1f} MPa; error over {len(strain)} points, as a share "
            f"of the peak: rms {np.sqrt(np.mean(error**2)):.1%}, worst {np.abs(error).max():.1%}"
        )
    print(line)
if points is None:
    print("Give the path of the digitised curves to compare them in full.")
