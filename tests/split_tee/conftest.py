import pytest


@pytest.fixture(scope="session")
def design():
    tee = {"h_t": 220, "b_t": 250, "t_ft": 28, "t_s": 18, "r_t": 13, "fy_t": 325, "fu_t": 490}
    bolts = {"d": 24, "fu_bolt": 1000, "g": 140, "p": 120}
    stem = {"n_s": 8, "g_s": 120, "p_s": 80, "e_s": 50}
    beam = {"beam": "H-400x200x8x13", "fy_b": 235, "fu_b": 400}
    return tee | bolts | stem | beam | {"column": "H-440x300x11x18", "fy_c": 325}
