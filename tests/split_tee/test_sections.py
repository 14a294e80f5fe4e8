import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from jointsym.split_tee import section


def by_slices(h, b, t_w, t_f, r, count=20_000):
    """Thin horizontal slices of the upper half, by the midpoint rule."""
    edges = np.array([0, h / 2 - t_f - r, h / 2 - t_f, h / 2])
    dy = np.repeat(np.diff(edges) / count, count)
    y = np.cumsum(dy) - dy / 2
    into_fillet = np.clip(y - edges[1], 0, r)
    width = np.where(y > edges[2], b, t_w + 2 * (r - np.sqrt(r**2 - into_fillet**2)))
    return [2 * f @ dy for f in (width, width * y**2, width**3 / 12, width * y)]


@given(*(st.integers(*ends) for ends in [(150, 900), (90, 400), (4, 25), (6, 40), (0, 28)]))
def test_properties_equal_a_sum_over_slices(h, b, t_w, t_f, r):
    found = section(f"H-{h}x{b}x{t_w}x{t_f}", r=r)
    expected = by_slices(h, b, t_w, t_f, r)
    assert [found.A, found.I_x, found.I_y, found.Z_p] == pytest.approx(expected, rel=1e-6)
    assert 1 < found.Z_p / found.Z_x < 1.5


def test_jis_values_of_h400x200():
    """As tabulated by M. Tsuji, in cm."""
    found = section("H-400x200x8x13")
    assert round(found.A / 1e2, 2) == 83.37
    assert (round(found.I_x / 1e4, -2), round(found.I_y / 1e4, -1)) == (23500, 1740)
    assert (round(found.Z_x / 1e3, -1), round(found.Z_p / 1e3, -1)) == (1170, 1310)


@pytest.mark.parametrize(
    "text",
    [
        "H-400×200×8×13",
        "h400X200X8X13",
        "Ｈ－４００ｘ２００×８Ｘ１３",
        " H - 400 x 200　x 8.0 x 13 ",
    ],
)
def test_spellings(text):
    assert section(text) == section("H-400x200x8x13")


@pytest.mark.parametrize(
    "text", ["IPE 300", "", None, 400, "H-400x200", "H-4 00x200x8x13", "H-400x200x8x13x2", "{h}"]
)
def test_unknown_section(text):
    with pytest.raises(ValueError, match="unknown section .* as in H-400x200x8x13"):
        section(text)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("H-40x200x8x13", "no web"), ("H-400x20x8x13", "wider"), ("H-400x200x0x13", "above 0")],
)
def test_impossible_section(text, cause):
    with pytest.raises(ValueError, match=f"{text}.* is impossible.*{cause}"):
        section(text)


def test_arrays_broadcast_and_the_bad_one_is_named():
    found = section([["H-400x200x8x13"], ["H-300x300x10x15"]], r=[0, 13])
    assert found.A[1, 0] == 2 * 300 * 15 + 270 * 10
    with pytest.raises(ValueError, match="W14") as error:
        section(["H-400x200x8x13", "W14"])
    assert error.value.where.tolist() == [False, True]
