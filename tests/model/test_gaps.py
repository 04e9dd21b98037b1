"""Gaps between lines are closed once, and lines that meet are left as they are."""

import numpy as np
import pytest

from corridor_designer.core.geometry.gaps import find_gaps
from corridor_designer.core.geometry.lines import Lines


def gaps_of(*lines):
    return find_gaps([np.array(line, complex) for line in lines], np.isfinite)


@pytest.mark.parametrize(
    ("lines", "links"),
    [
        ([(-100, 0), (9, 100)], [(0, 9)]),
        ([(-100, 0), (31, 100)], []),
        ([(-100, 0), (0, 100)], []),
        ([(-100, 0), (5 - 90j, 5 + 70j)], [(0, 5)]),
        ([(-100, 0), (-90j, 70j)], []),
        ([(-100, 2), (-90j, 70j)], []),
        ([(0, 100, 100j, 0), (-10 - 90j, -10 + 170j)], []),
        ([(3, 3)], []),
        ([], []),
    ],
    ids=["gap", "wide", "joined", "short", "tee", "overshoot", "ring", "point", "none"],
)
def test_links(lines, links):
    assert np.allclose(np.reshape(gaps_of(*lines).links, (-1, 2)), np.reshape(links, (-1, 2)))


def test_only_ends_that_touch_nothing_are_loose():
    assert set(gaps_of((-100, 0), (0, 100), (50, 50 + 80j)).loose_ends) == {-100, 100, 50 + 80j}


@pytest.mark.parametrize("seed", range(10))
def test_a_broken_line_is_crossed_once_wherever_a_road_meets_it(seed):
    random = np.random.default_rng(seed)
    x = np.cumsum(random.uniform(5, 25, 120))
    whole = x + 1j * np.cumsum(random.uniform(-3, 3, len(x)))
    pieces = [piece[:: random.choice([1, -1])] for piece in np.split(whole, 12)]
    lines = Lines([*pieces, *gaps_of(*pieces).links])
    for east in random.uniform(x[0], x[-1], 200):
        assert len(lines.crossings(east + 1j * np.arange(-200, 200, 10))[0]) == 1
