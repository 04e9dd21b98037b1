"""The default search against the five rows of the paper's Table 2 and a least-cost raster path.

Every road is priced by the one fine evaluator. Each of the paper's methods starts again and again
until it has had ten times the default's time on the same case and seed.
"""

import contextlib
import dataclasses
import time

import harness
import numpy as np
import raster_path
from matplotlib.figure import Figure

from corridor_designer import api
from corridor_designer.core.evaluator import evaluate
from corridor_designer.core.run import search_problem
from corridor_designer.core.site.reading import site_for_search
from corridor_designer.core.solver.baselines import paper
from corridor_designer.core.solver.budget import Budget
from corridor_designer.core.solver.corridor.corridors import survey
from corridor_designer.core.solver.draft import WHOLE
from corridor_designer.core.solver.incumbent import Incumbent
from corridor_designer.core.solver.refine.sqp import refine, score
from corridor_designer.core.solver.refine.window_model import WindowModel
from corridor_designer.core.solver.tuning import EFFORTS, ROUGH

NAMES = ("academic", "spearfish", "wake")
DEFAULT, RASTER = "Default", "Raster path, fitted"
TIMES_AS_LONG = 10


def two_stage(minimiser):
    def attempt(problem, surveyed, incumbent, budget):
        incumbent.offer(
            paper.paper_start(problem, surveyed, paper.MINIMISERS[minimiser], budget), 40
        )

    return attempt


def sqp_alone(problem, surveyed, incumbent, budget):
    drafts = paper.corridors(problem, surveyed, budget)
    ends = [refine(WindowModel(problem, draft, WHOLE, ROUGH), 40, budget) for draft in drafts]
    incumbent.offer(min(ends, key=lambda end: end.score).draft)


def nomad_alone(problem, surveyed, incumbent, budget):
    drafts = paper.corridors(problem, surveyed, budget)
    stretch = WindowModel(problem, drafts[0], WHOLE, dataclasses.replace(ROUGH, final=True))

    def cost(rows):
        budget.step()
        return np.array([score(stretch, stretch.evaluate(row)) for row in rows])

    best = paper.MINIMISERS["nomad"](
        cost, paper.box_around(problem, drafts, budget), 100_000, budget.rng
    )
    # With no iterations this only mends what a direct search leaves slightly broken.
    incumbent.offer(stretch.variables.draft(best), iterations=0)


TABLE_2 = {
    "GA + SQP": two_stage("genetic"),
    "PSwarm + SQP": two_stage("pswarm"),
    "NOMAD + SQP": two_stage("nomad"),
    "NOMAD, multi-start": nomad_alone,
    "SQP, multi-start": sqp_alone,
}


def run(name, seed, method, allowed):
    """The seconds at which each better road was found, and its cost."""
    began, history = time.process_time(), []

    def found(road):
        if not road.broken and (not history or road.total < history[-1][1]):
            history.append((time.process_time() - began, road.total))

    def watch(fraction, stage):
        if time.process_time() - began > allowed:
            raise api.Cancelled

    scenario = harness.case(name, seed=seed)
    if method == DEFAULT:
        result = api.design(scenario, lambda progress: [found(road) for road in progress.best])
        return [*history, (time.process_time() - began, result.alternatives[0].total)]

    site = site_for_search(scenario)
    problem = search_problem(scenario, site)
    budget = Budget(EFFORTS["normal"], np.random.default_rng(seed), watch)
    incumbent = Incumbent(problem, lambda design: evaluate(design, site, scenario), found, budget)
    with contextlib.suppress(api.Cancelled):
        if method == RASTER:
            for draft in raster_path.drafts(problem, budget):
                found(evaluate(draft.design(), site, scenario))
            return history
        surveyed = survey(problem, 0, False, budget)
        while True:
            TABLE_2[method](problem, surveyed, incumbent, budget)
    return history


def draw(runs, path):
    figure = Figure((11, 3.8), constrained_layout=True)
    colours = ("black", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")
    for axes, name in zip(figure.subplots(1, len(NAMES), sharex=True), NAMES):
        (known,) = harness.best_known(name).values()
        for colour, method in zip(colours, (DEFAULT, *TABLE_2, RASTER)):
            for seed, (history, seconds, _) in enumerate(runs[name, method]):
                if history:
                    times, costs = np.transpose([*history, (seconds, history[-1][1])])
                    style = {
                        "linewidth": 2.2 if method == DEFAULT else 1.1,
                        "label": None if seed else method,
                    }
                    axes.step(times, 100 * (costs / known - 1), color=colour, where="post", **style)
        axes.set(title=name, xlabel="Processor time, s", xscale="log")
        axes.set_yscale("symlog", linthresh=2, linscale=2)
        axes.yaxis.set_major_formatter("{x:g}")
        axes.xaxis.set_major_formatter("{x:g}")
        low, high = axes.get_ylim()
        axes.set_yticks(
            [tick for tick in (-1, -0.5, 0, 0.5, 1, 2, 5, 10, 20) if low <= tick <= high]
        )
        axes.grid(alpha=0.3)
    figure.axes[0].set_ylabel("Cost against the best known, %")
    figure.axes[-1].legend(fontsize=8, loc="upper left", bbox_to_anchor=(1, 1))
    figure.savefig(path, dpi=120)


def main():
    parser = harness.arguments(__doc__)
    parser.add_argument("--seeds", type=int, default=2)
    parser.add_argument(
        "--plot", default=harness.ROOT / "docs" / "images" / "cost-against-time.png"
    )
    asked = parser.parse_args()

    runs = {}
    harness.header(
        "Case",
        "Method",
        "Best seed, €",
        "Worst seed, €",
        "Against the default",
        "Time, s",
        "Peak, MB",
    )
    for name in NAMES:
        allowed = [np.inf] * asked.seeds
        for method in (DEFAULT, *TABLE_2, RASTER):
            tasks = [(name, seed, method, seconds) for seed, seconds in enumerate(allowed, 1)]
            runs[name, method] = list(harness.measured(run, tasks, asked.jobs))
            histories, seconds, megabytes = zip(*runs[name, method])
            costs = np.array([history[-1][1] if history else np.inf for history in histories])
            if method == DEFAULT:
                allowed, ours = TIMES_AS_LONG * np.array(seconds), costs
            figures = (
                f"{costs.min():,.0f}",
                f"{costs.max():,.0f}",
                f"{100 * (costs / ours - 1).min():+.2f} %",
            )
            harness.row(
                f"`{name}`", method, *figures, f"{max(seconds):.0f}", f"{max(megabytes):.0f}"
            )
    draw(runs, asked.plot)


if __name__ == "__main__":
    main()
