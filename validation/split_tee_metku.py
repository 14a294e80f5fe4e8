"""Compare the components that a split tee shares with metku's end-plate joint.

metku's requirements conflict with the book's, so it runs in an environment of its own:

    python -m venv _build/metku && _build/metku/bin/pip install metku==0.1.35
    python validation/split_tee_metku.py _build/metku/bin/python
"""

import contextlib
import itertools
import json
import subprocess
import sys
from types import SimpleNamespace

DESIGN = {"beam": "H-400x200x8x13", "fy_b": 235, "fu_b": 400, "fy_c": 355, "E": 210_000}
DESIGN |= {"h_t": 230, "b_t": 260, "t_s": 18, "r_t": 13, "fy_t": 355, "fu_t": 490}
DESIGN |= {"fu_bolt": 1000, "p": 130, "n_s": 8, "g_s": 110, "p_s": 80, "e_s": 50}
VARIED = {"t_ft": (12, 20, 32), "d": (16, 20, 24), "g": (100, 140, 180), "beams": (1, 2)}


def metku_values(v):
    """One joint's components by metku, under the names that jointsym gives them."""
    from metku.eurocodes.en1993.en1993_1_8 import component_method as cm
    from metku.eurocodes.en1993.en1993_1_8 import en1993_1_8 as ec
    from metku.sections.steel.ISection import ISection
    from metku.structures.steel.end_plate_joint import EndPlateJoint

    column, beam = (
        ISection(*(v[name + part] for name in ("h_", "b_", "t_f", "t_w", "r_", "fy_")))
        for part in "cb"
    )
    bolt = ec.Bolt(int(v["d"]), 10.9)
    inner = {"flange": ec.INNER_ROW, "plate": ec.OTHER_INNER_ROW}
    end = {"flange": ec.END_ROW, "plate": ec.END_ROW}
    plate = (v["t_ft"], v["b_t"], "S355", 100, 100)
    rows = ([v["p"] / 2, -v["p"] / 2], (v["b_t"] - v["g"]) / 2, [inner, inner])
    grouping = ([[0, 1]], [[end, end]], [ec.TENSION_ROW] * 2)
    joint = EndPlateJoint(column, beam, *plate, bolt, *rows, *grouping)
    alone, group = joint.bolt_rows[0].Tstub_col_flange, joint.row_groups[0].Tstub_col_flange
    length, beta = min(alone.leff_1, group.leff_1 / 2), v["beams"]
    stem = SimpleNamespace(tf=v["t_s"])  # it delivers the compression, as a beam's flange would
    crushing, width = cm.col_web_trv_comp(column, stem, v["t_ft"], 100, 0, beta)
    spacing = {"e": [v["e_s"], (v["b_b"] - v["g_s"]) / 2], "p": [v["p_s"], v["g_s"]]}
    bearing = [
        bolt.bearing_resistance(v["fu_b"], v["t_fb"], **spacing, pos_load=place)
        for place in ("edge", "inner")
    ]
    return {
        "A_vc": column.Ashear[1],
        "Z_pb": beam.Wpl[0],
        "l_1c": length,
        "l_2c": min(alone.leff_2, group.leff_2 / 2),
        "F_1c": min(alone.F_T_1_Rd(), group.F_T_1_Rd() / 2),
        "F_2c": min(alone.F_T_2_Rd(), group.F_T_2_Rd() / 2),
        "F_3c": alone.F_T_3_Rd(),
        "F_panel": cm.col_web_shear(column) / beta,
        "F_comp": crushing,
        "F_ten": cm.column_web_tension(column, 2 * length, beta),
        "F_shear": v["n_s"] * bolt.shear_resistance(),
        "F_bearingb": v["n_s"] * min(bearing),
        "k_1": cm.col_web_shear_k(column, beta, v["z"]),
        "k_2": cm.col_web_trv_comp_k(column, width),
        "k_3": 2 * cm.column_web_tension_k(column, length),
        "k_4": 2 * cm.column_flange_bending_k(column, length, alone.m),
        "k_6": 2 * cm.end_plate_bending_k(v["t_ft"], v["l_1t"], v["m_t"]),
        "k_10": 2 * joint.bolt_rows[0].k10(),
    }


def compare(python):
    from jointsym.split_tee import joint, printed

    ours = [
        dict(joint(**DESIGN, column=column, **dict(zip(VARIED, choice, strict=True))).values)
        for column in printed.COLUMNS.values()
        for choice in itertools.product(*VARIED.values())
    ]
    command = [python, __file__, "--metku"]
    answer = subprocess.run(
        command, input=json.dumps(ours), stdout=subprocess.PIPE, text=True, check=True
    )
    theirs = json.loads(answer.stdout)
    print(f"jointsym over metku, less 1, in {len(ours)} joints")
    for name in theirs[0]:
        errors = [a[name] / b[name] - 1 for a, b in zip(ours, theirs, strict=True)]
        print(f"{name:12}{min(errors):+11.2e} to {max(errors):+.2e}")


if __name__ == "__main__":
    if sys.argv[1:] == ["--metku"]:
        with contextlib.redirect_stdout(sys.stderr):
            results = [metku_values(values) for values in json.load(sys.stdin)]
        print(json.dumps(results))
    elif len(sys.argv) == 2:
        compare(sys.argv[1])
    else:
        print(__doc__)
