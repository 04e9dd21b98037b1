"""The benchmarks reach into the solver and seldom run, so a change there can break them unseen."""

import subprocess
import sys
from pathlib import Path

BENCHMARKS = Path(__file__).parents[1] / "benchmarks"


def printed(code):
    """In a process of its own, since the harness sets up NumPy."""
    return subprocess.check_output([sys.executable, "-c", code], cwd=BENCHMARKS, text=True)


def test_every_benchmark_loads_without_running():
    names = sorted(script.stem for script in BENCHMARKS.glob("*.py"))
    assert printed(f"import {', '.join(names)}") == ""


def test_the_raster_rival_finds_a_road_that_meets_the_rules(reference):
    ratio = printed(
        "import harness, rivals\n"
        "_, cost = rivals.run('academic', 1, rivals.RASTER, float('inf'))[-1]\n"
        "print(cost / min(harness.best_known('academic').values()))"
    )
    assert 1 < float(ratio) < 1.1
