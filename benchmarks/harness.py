"""What the benchmarks share: the reference data, and runs measured in processes of their own."""

import argparse
import json
import multiprocessing
import os
import re
import sys
import time
from pathlib import Path

# One core a run, so that runs side by side do not disturb each other. Set before NumPy loads.
os.environ["OPENBLAS_NUM_THREADS"] = "1"
os.environ.setdefault("CORRIDOR_JOBS", "1")

ROOT = Path(__file__).parents[1]
REFERENCE = Path(os.environ.get("CORRIDOR_REFERENCE_DATA", ROOT.parent / "shared"))
CASES = REFERENCE / "cases"


def arguments(description):
    if not CASES.is_dir():
        sys.exit(f"Skipped: no reference data in {REFERENCE}. Set CORRIDOR_REFERENCE_DATA.")
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--jobs", type=int, default=1, help="runs side by side")
    return parser


def case(name, **changes):
    from corridor_designer import api

    keys = json.loads((CASES / f"{name}.json").read_text())
    return api.parse_scenario({**keys, **changes}, CASES)


def best_known(name):
    roads = json.loads((CASES / "best" / f"{name}.json").read_text())["alternatives"]
    return {road["name"]: road["costs"]["total"] for road in roads}


def measured(function, tasks, jobs):
    """For each task: what the function returns, its processor seconds and the peak megabytes."""
    with multiprocessing.get_context("spawn").Pool(jobs, maxtasksperchild=1) as pool:
        yield from pool.imap(_measure, [(function, task) for task in tasks])


def _measure(job):
    function, task = job
    began = time.process_time()
    value = function(*task)
    # Unlike getrusage, this does not carry over the parent's peak.
    megabytes = int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024
    return value, time.process_time() - began, megabytes


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*cells):
    row(*cells)
    print("|---" * len(cells) + "|")
