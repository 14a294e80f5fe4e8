"""Each calculator gives the numbers, refusals and warnings of the public Python calls."""

import warnings

import numpy as np
import pytest
from pytest import approx

from jointsym import PAPERS, ces_panel, embedded_beam, rect_cft, split_tee, web_joint
from jointsym.symbolic import RangeWarning
from jointsym.symbolic.validation import require
from jointsym.web_joint.derivation import work

CASES = 24


def _web_joint(a, b, alpha, **joint):
    require((a > 0) & (b >= 0) & (a + b < 2 * joint["h"]) & (alpha > 0), "no mechanism")
    yours, best = work.strength()(a=a, b=b, alpha=alpha, **joint), web_joint.mechanism(**joint).m
    simplified = web_joint.simplified(**joint).m
    return {"m": yours, "m_best": best, "gap": yours / best - 1, "m_simplified": simplified}, ""


def _split_tee(R, M_j_Rd, psi, **frame):
    state = split_tee.at_drift(R=R, M_j_Rd=M_j_Rd, psi=psi, **frame)
    verdict = state.state.replace("at ", "at its ")
    return vars(split_tee.frame(**frame)) | vars(state), verdict


def _embedded_beam(**given):
    result = embedded_beam.strength(**given)
    return vars(result), f"The {result.mode} "


def _rect_cft(**given):
    result = rect_cft.strength(**given)
    return vars(result) | {"core_share": result.N_c / result.N}, result.mode


def _ces_panel(**given):
    return vars(ces_panel.strength(**given)), ""


def in_python(paper, values):
    """The results, words that the verdict must hold, and whether there was a warning."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RangeWarning)
        return *globals()[f"_{paper}"](**values), bool(caught)


def seeded_inputs(calculator):
    """The opening values, each slider at both its ends, and some anywhere on and past them."""
    random = np.random.default_rng(7)
    sliders = [slider.settings() for slider in calculator.inputs]
    opening = {each["name"]: each["value"] for each in sliders}
    yield opening
    for each in sliders:
        yield from (opening | {each["name"]: value} for value in (each["min"], each["max"], -1))
    for _ in range(CASES):
        yield {
            each["name"]: round(random.uniform(each["min"], 1.1 * each["max"]) / each["step"])
            * each["step"]
            for each in sliders
        }


@pytest.mark.parametrize("paper", PAPERS)
def test_a_calculator_agrees_with_python(open_calculator, paper, where):
    live = open_calculator(paper, where)
    sizes = {slider.symbol.name: slider.settings()["size"] for slider in live.calculator.inputs}
    fixed = {symbol.name: value for symbol, value in live.calculator.fixed.items()}
    cases, valid = list(seeded_inputs(live.calculator)), 0
    for typed, shown in zip(cases, live.enter_each(cases), strict=True):
        try:
            values = fixed | {name: value * sizes[name] for name, value in typed.items()}
            results, verdict, warned = in_python(paper, values)
        except ValueError:
            assert "must" in shown["refusal"] and not shown["results"], typed
            continue
        valid += 1
        expected = {
            each.symbol.name: results[each.symbol.name] for each in live.calculator.readouts
        }
        # Two different searches find the web joint's optimum; all else is closed form or bisection.
        tolerance = 1e-7 if paper == "web_joint" else 1e-10
        assert shown["results"] == approx(expected, rel=tolerance), typed
        assert verdict in shown["verdict"], typed
        assert bool(shown["cautions"]) == warned, typed
        assert "NaN" not in "".join(shown["pictures"]), typed
    assert valid > CASES


@pytest.mark.parametrize("paper", PAPERS)
def test_the_still_picture_shows_the_same_results(open_calculator, paper):
    live = open_calculator(paper)
    still = live.calculator.opening_view()["readouts"]
    assert still == approx(list(live.read()["results"].values()), rel=1e-4)
    assert live.calculator._repr_png_().startswith(b"\x89PNG")


@pytest.mark.parametrize("h, dt", [(1, 10), (1.5, 40), (2, 80)])
def test_the_search_finds_an_optimum_just_below_one(open_calculator, h, dt):
    """A plain descent slides past it, into the corner where the whole web yields."""
    beta = np.geomspace(0.03, 4, 120)
    best = web_joint.mechanism(h, dt, beta).m
    first = np.argmax(best < 1)
    assert first > 0 and best[first] > 0.98
    live = open_calculator("web_joint")
    for i in (first - 1, first):
        shown = live.enter(h=h, dt=dt, beta=beta[i])
        assert shown["results"]["m_best"] == approx(best[i], rel=1e-7)
        assert ("whole web" in shown["verdict"]) == (i < first)
