"""The filled tube's N–M diagram and moment-curvature curve, against concreteproperties.

Both programs get the same section, laws and points, and are timed in process CPU time. Ours
includes checking the input and cutting the section; the peer's excludes building its section.
The peer takes laws as straight lines between points, so it gets the concrete's curve sampled.
Install it with the `peers` extra.
"""

import time
import warnings

import numpy as np
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, Steel
from sectionproperties.pre.geometry import CompoundGeometry, Geometry
from shapely import Polygon, box

from jointsym import rect_cft
from jointsym.rect_cft import printed, specimens
from jointsym.rect_cft import symbols as s

SPECIMEN = printed.TABLE5[0]
TUBE = specimens.tube(SPECIMEN)
B, D, t, fy, fc = TUBE.values()
POINTS, AXIAL_FORCE, CURVATURE_STEP = 24, 300e3, 8e-6
CRUSHING, FAR = 0.008, 1e9  # strains: where the peer's curve stops, and one never reached


def timed(call, repeats=1):
    start = time.process_time()
    for _ in range(repeats):
        result = call()
    return result, (time.process_time() - start) / repeats


def peer_section(flange, web, service):
    """Mitred walls, which share each corner between two faces. Laws are (strains, stresses)."""

    def steel(law):
        return Steel("steel", 0, profiles.SteelProfile(*law, fy, printed.E_S, FAR), "grey")

    concrete_law = profiles.ConcreteServiceProfile(*service, ultimate_strain=CRUSHING)
    concrete_law.elastic_modulus = printed.E_C
    block = profiles.RectangularStressBlock(fc, alpha=1, gamma=1 - 1e-6, ultimate_strain=0.003)
    concrete = Concrete("concrete", 0, concrete_law, "tan", block, 0)
    outer = np.array([(-B, D), (B, D), (B, -D), (-B, -D)]) / 2
    inner = outer - t * np.sign(outer)
    walls = [
        Geometry(Polygon([outer[i - 1], outer[i], inner[i], inner[i - 1]]), steel(law))
        for i, law in enumerate((web, flange, web, flange))
    ]
    core = Geometry(box(*inner[3], *inner[1]), concrete)
    return ConcreteSection(CompoundGeometry([core, *walls]), moment_centroid=(0, 0))


def sampled(law, strains):
    strains = np.unique(strains)
    return strains.tolist(), law(strains).tolist()


def compare(name, ours, theirs, our_time, their_time):
    """The difference is relative at each point, apart from the ends where the moment is zero."""
    bent = abs(ours) > 1e-6 * abs(ours).max()
    print(
        f"{name:18}{len(ours):7}{abs(theirs[bent] / ours[bent] - 1).max():12.3%}"
        f"{1e3 * our_time:10.2f}{their_time:9.2f}{their_time / our_time:8.0f}"
    )


def interaction(service):
    rigid = ([-FAR, -1e-8, 0, 1e-8, FAR], [-fy, -fy, 0, fy, fy])
    peer = peer_section(rigid, rigid, service)
    # The peer is fastest when it steps the neutral axis, so ours is asked for its axial forces.
    limits = [("d_n", D - t / 2), ("d_n", t / 2)]
    diagram, their_time = timed(
        lambda: peer.moment_interaction_diagram(
            limits=limits, control_points=[], n_points=POINTS, progress_bar=False
        )
    )
    N, M = map(np.array, diagram.get_results_lists("m_x"))
    rect_cft.moment(**TUBE, N=N)
    ours, our_time = timed(lambda: rect_cft.moment(**TUBE, N=N), 200)
    compare("N-M diagram", ours.M, M, our_time, their_time)


def moment_curvature(parts, service):
    def wall(law):
        corners = [law.values[strain] for strain in (s.eps_E, s.eps_B, s.eps_T)]
        return sampled(law, [-1, -law.values[s.eps_y], 0, *corners, 1])

    peer = peer_section(wall(parts["flanges"].law), wall(parts["webs"].law), service)
    steps = {"kappa_inc": CURVATURE_STEP, "kappa_mult": 1, "kappa_inc_max": CURVATURE_STEP}
    curve, their_time = timed(
        lambda: peer.moment_curvature_analysis(n=AXIAL_FORCE, progress_bar=False, **steps)
    )

    def solve():
        given = {"E_s": printed.E_S, "N": AXIAL_FORCE, "curvature": curve.kappa}
        return rect_cft.moment_curvature(**TUBE, **given)

    solve()
    ours, our_time = timed(solve, 20)
    compare("moment-curvature", ours.moment, np.array(curve.m_x), our_time, their_time)


if __name__ == "__main__":
    warnings.filterwarnings("ignore", module="concreteproperties")
    _, first_call = timed(lambda: rect_cft.moment(**TUBE, N=0))
    parts, first_cut = timed(lambda: specimens.section(SPECIMEN).parts)
    core = parts["core"].law
    rising = np.linspace(0, 1.5 * core.values[s.eps_0], 16)
    service = sampled(core, [-1, *rising, *np.linspace(rising[-1], CRUSHING, 7), 1])
    print(f"{'':18}{'points':>7}{'difference':>12}{'ours, ms':>10}{'peer, s':>9}{'ratio':>8}")
    interaction(service)
    moment_curvature(parts, service)
    print(f"Deriving and compiling, once in a process: {first_call + first_cut:.1f} s")
