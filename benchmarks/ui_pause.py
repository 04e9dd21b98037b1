"""The longest pause of QGIS's window, from pressing Run until the results are drawn and studied.

A timer asks to be called every few milliseconds, and a pause is the time between two calls. The
main thread's own processor time in a pause tells work from waiting, for Python's lock or a core.
"""

import argparse
import sys
import tempfile
import time
from pathlib import Path

import harness

_BEAT_MILLISECONDS = 5
_RUNS = {"North and South": "sides", "Ten alternatives": 10}


def pauses(dock):
    """Each as its milliseconds, the main thread's own, and what the dock was saying."""
    from planner import drawn, finish
    from qgis.PyQt.QtCore import QTimer

    beats, timer, runs = [], QTimer(), len(dock.store.runs)

    def beat():
        is_searching = dock.jobs.task and len(dock.store.runs) == runs
        stage = dock.jobs.status.text() if is_searching else "Showing the results"
        beats.append((time.perf_counter(), time.thread_time(), stage))

    timer.timeout.connect(beat)
    timer.start(_BEAT_MILLISECONDS)
    beat()
    dock.run_button.click()
    said = finish(dock)
    drawn()
    timer.stop()
    if len(dock.store.runs) == runs:
        raise RuntimeError(said)
    return [
        (1000 * (after[0] - before[0]), 1000 * (after[1] - before[1]), after[2])
        for before, after in zip(beats, beats[1:])
    ]


def measure(effort, scenario=None):
    from planner import choose, drawn, fill_screen, load_example, open_dock

    fill_screen()
    dock = open_dock()
    if scenario:
        dock.inputs.load(Path(scenario))
        runs = {Path(scenario).stem: dock.inputs.search.alternatives.currentData()}
    else:
        load_example(dock)
        runs = _RUNS
    choose(dock.inputs.search.effort, effort)
    harness.header(
        "Run", "Seconds", "Longest pause, ms", "Own time in it, ms", "While", "Most own time, ms"
    )
    for name, alternatives in runs.items():
        choose(dock.inputs.search.alternatives, alternatives)
        drawn()
        found = pauses(dock)
        longest, own, stage = max(found)
        seconds, most_own = sum(one[0] for one in found) / 1000, max(one[1] for one in found)
        harness.row(
            name, f"{seconds:.0f}", f"{longest:.0f}", f"{own:.0f}", stage, f"{most_own:.0f}"
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--effort", choices=("quick", "normal", "thorough"), default="normal")
    parser.add_argument("scenario", nargs="?", type=Path, help="a file, in place of the example")
    given = parser.parse_args()
    arguments = [given.effort, *([given.scenario.resolve()] if given.scenario else [])]
    sys.path.append(str(harness.ROOT / "tests" / "plugin"))
    from desktop import run_in_qgis

    # Without GDAL_PAM_ENABLED, QGIS would write .aux.xml files beside the rasters.
    with tempfile.TemporaryDirectory() as profile:
        status, output = run_in_qgis(
            Path(__file__).resolve(), arguments, Path(profile), GDAL_PAM_ENABLED="NO"
        )
    print(output if status else "\n".join(line for line in output.split("\n") if line[:1] == "|"))
    return status


if __name__ == "__main__":
    sys.exit(measure(*sys.argv[1:]) if "qgis" in sys.modules else main())
