"""Convergence and processor time of the web joint's bounds, and the time that compare() takes."""

from time import process_time

import numpy as np
import sympy as sp

from jointsym import compare, web_joint
from jointsym.web_joint import study


def timed(function, *args, **kwargs):
    start = process_time()
    return function(*args, **kwargs), process_time() - start


def closed_bounds():
    generator = np.random.default_rng(0)
    joints = study.joints(generator.uniform(1, 2, 10**6), generator.uniform(20, 80, 10**6))
    for model in (web_joint.lower_bound, web_joint.twisting):
        model(**study.joints(1, 50))  # derive before timing
        print(f"{model.__name__}, a million joints: {timed(model, **joints)[1]:.2f} s")


def meshes():
    for h, dt in ((1, 50), (1.5, 40), (2, 60)):
        for cells in (8, 16, 32):
            found, seconds = timed(web_joint.limit_analysis, **study.joints(h, dt), cells=cells)
            print(f"limit_analysis, h {h}, dt {dt}, {cells} cells: {found.m:.4f}, {seconds:.1f} s")


def comparisons():
    x, y, z = sp.symbols("x y z")
    domain = {"x": (1, 2), "y": (1, 3), "z": (0.5, 2)}
    cases = {
        "a spike": (1 + sp.exp(-(((x - 1.3137) / 2e-5) ** 2)), 1),
        "a ratio that touches 1 on a surface": ((x * z + y + 1) / 2, sp.sqrt(x * z * (y + 1))),
    }
    for name, pair in cases.items():
        found, seconds = timed(compare, *pair, domain)
        print(f"compare, {name}: {found.method}, {seconds:.2f} s")


if __name__ == "__main__":
    closed_bounds()
    meshes()
    comparisons()
