"""Seeded designs of any heading and either hand, whose elements do not overlap."""

import numpy as np
from made_sites import road

SEEDS = range(12)


def random_road(seed):
    rng = np.random.default_rng(seed)
    turns = rng.uniform(0.3, 1.4, 1 + seed % 3) * rng.choice([-1, 1], 1 + seed % 3)
    headings = rng.uniform(-np.pi, np.pi) + np.append(0, np.cumsum(turns))
    *vertices, end = np.cumsum(rng.uniform(800, 900, len(headings)) * np.exp(1j * headings))
    curves = [(vertex, rng.uniform(250, 380), rng.uniform(20, 70)) for vertex in vertices]
    length = road(0j, end, curves=curves).length
    stations = np.linspace(0, length, 3 + seed % 2)[1:-1] + rng.uniform(-40, 40)
    changes = [(station, rng.uniform(94, 106), rng.uniform(2000, 6000)) for station in stations]
    return road(0j, end, rng.uniform(97, 103, 2), curves, changes)
