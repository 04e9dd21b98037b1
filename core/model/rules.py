"""The limits of a design standard. The defaults are what a key left out means, and never change."""

from __future__ import annotations

from dataclasses import dataclass
from math import inf

from ..text.messages import Unit
from .setting import RadiusTable, optional, setting, structural


@dataclass(frozen=True)
class Rules:
    min_radius: float = setting("Least radius", Unit.LENGTH, "The tightest curve in plan.", 5)
    min_clothoid: float = setting(
        "Shortest clothoid",
        Unit.LENGTH,
        "Each of the two spirals that lead into and out of an arc.",
    )
    max_clothoid: float = setting(
        "Longest clothoid",
        Unit.LENGTH,
        "Each of the two spirals that lead into and out of an arc.",
        absent=inf,
    )
    min_tangent: float = setting(
        "Shortest tangent", Unit.LENGTH, "A straight in plan, the first and the last included."
    )
    max_tangent: float = setting(
        "Longest tangent",
        Unit.LENGTH,
        "A straight in plan, the first and the last included.",
        10,
        absent=inf,
    )
    min_grade: float = setting(
        "Least grade", Unit.PERCENT, "Up or down, so that the road drains.", 0, 0.3, absent=0
    )
    max_grade: float = setting("Greatest grade", Unit.PERCENT, "Up or down.", 0.001, 0.3)
    min_kv: float = setting(
        "Least Kv",
        Unit.LENGTH,
        "A vertical curve's length divided by its change of grade.",
        10,
        absent=0,
    )
    min_grade_length: float = setting(
        "Shortest straight grade",
        Unit.LENGTH,
        "Between two vertical curves, or between one and a terminal.",
    )
    min_crest_kv: float = optional("Least Kv, crest", Unit.LENGTH, "For a summit alone.", 10)
    min_sag_kv: float = optional("Least Kv, sag", Unit.LENGTH, "For a dip alone.", 10)
    min_parabola: float = optional(
        "Shortest vertical curve", Unit.LENGTH, "However small its change of grade.", 0, 2000
    )
    min_tangent_same_hand: float = optional(
        "Shortest tangent, same turn", Unit.LENGTH, "Between two curves that turn the same way."
    )
    clothoid_by_radius: RadiusTable = ()
    """Radius, shortest and longest. From the last radius on, a curve needs no clothoid."""
    max_cut_depth: float = optional(
        "Deepest cut",
        Unit.HEIGHT,
        "On the axis, and from the foot of a slope to its top.",
        1,
        1000,
        inf,
    )
    max_fill_height: float = optional(
        "Highest fill",
        Unit.HEIGHT,
        "On the axis, and from the foot of a slope to its top.",
        1,
        1000,
        inf,
    )
    min_curve_length: float = optional(
        "Shortest curve", Unit.LENGTH, "With its clothoids. A shorter one looks like a kink."
    )
    min_deflection: float = optional(
        "Least deflection", Unit.ANGLE, "The change of direction through a curve.", 0, 1
    )
    max_radius_ratio: float = optional(
        "Greatest ratio of radii",
        Unit.RATIO,
        "Of two curves that follow each other, so that the tighter is no surprise.",
        1.05,
        100,
        inf,
    )
    radius_ratio_below: float = setting(
        "Ratio of radii, below",
        Unit.LENGTH,
        "The ratio is limited only if the smaller radius is under this.",
        1,
        default=500.0,
    )
    radius_ratio_within: float = setting(
        "Ratio of radii, within",
        Unit.LENGTH,
        "The ratio is limited only if the tangent between the curves is under this.",
        default=400.0,
    )
    min_end_tangent: float = optional(
        "Shortest end tangent",
        Unit.LENGTH,
        "For the first and the last, in place of the shortest tangent. The joined road continues.",
        absent=inf,
    )
    min_end_grade_length: float = optional(
        "Shortest end grade",
        Unit.LENGTH,
        "For the first and the last, in place of the shortest straight grade.",
        absent=inf,
    )
    min_tied_grade: float = optional(
        "Least tied grade",
        Unit.PERCENT,
        "For a grade that is given at a terminal, in place of the least grade.",
        0,
        0.3,
        inf,
    )
    min_grade_change: float = optional(
        "Least change of grade",
        Unit.PERCENT,
        "At a PVI. A smaller one is not worth building.",
        0,
        0.05,
    )
    max_mean_grade: float = optional(
        "Greatest mean grade", Unit.PERCENT, "Over any long climb.", 0.001, 0.3, inf
    )
    climb_length: float = setting(
        "Long climb", Unit.LENGTH, "The length for the mean grade.", 100, default=3000.0
    )
    max_edge_gradient: float = optional(
        "Greatest edge gradient",
        Unit.PERCENT,
        "Of the lane's edge against the axis, as the pavement turns into superelevation.",
        0.0005,
        0.1,
        inf,
    )
    min_drainage_slope: float = optional(
        "Least drainage slope",
        Unit.PERCENT,
        "The steepest line on the pavement, where superelevation passes through level.",
        0,
        0.05,
    )
    min_stopping_sight: float = optional(
        "Stopping sight",
        Unit.PERCENT,
        "The share of the stopping distance that must be in view. Cuttings are widened for it.",
        0,
        3,
    )
    max_axis_cut: float = optional(
        "Deepest cut on the axis", Unit.HEIGHT, "Below the ground.", 1, 1000, inf
    )
    max_axis_fill: float = optional(
        "Highest fill on the axis", Unit.HEIGHT, "Above the ground.", 1, 1000, inf
    )
    curve_saving: float = optional(
        "Least saving of a curve",
        Unit.LENGTH,
        "The search adds a curve only if that saves the cost of this much level road.",
        0,
        1000,
    )
    grade_change_saving: float = optional(
        "Least saving of a grade change",
        Unit.LENGTH,
        "The search adds a grade change only if that saves the cost of this much level road.",
        0,
        1000,
    )
    tight_curve_saving: float = optional(
        "Least saving of a tight curve",
        Unit.PERCENT,
        "Of the cost of level road, along a curve of the least radius. At twice the radius it is "
        "a quarter of this.",
        0,
        10,
    )
    steep_grade_saving: float = optional(
        "Least saving of a steep grade",
        Unit.PERCENT,
        "Of the cost of level road, along the greatest grade. At half that grade it is a quarter "
        "of this.",
        0,
        0.9,
    )
    min_bridge_length: float = structural(
        "Shortest bridge", Unit.LENGTH, "Between its abutments.", 0, 1000, default=20.0
    )
    min_tunnel_length: float = structural(
        "Shortest tunnel", Unit.LENGTH, "Between its portals.", 0, 2000, default=100.0
    )
    min_cover: float = structural(
        "Least cover", Unit.HEIGHT, "Ground above a tunnel's crown.", 0, 200, default=8.0
    )
    min_wall_length: float = structural(
        "Shortest wall", Unit.LENGTH, "Along the road.", 0, 500, default=10.0
    )
    max_wall_height: float = structural(
        "Highest wall",
        Unit.HEIGHT,
        "From the pavement's edge to the ground.",
        0.5,
        50,
        default=12.0,
    )
    max_tunnel_grade: float = structural(
        "Greatest tunnel grade",
        Unit.PERCENT,
        "In a long tunnel.",
        0.001,
        0.3,
        default=inf,
        absent=inf,
    )
    long_tunnel: float = structural(
        "Long tunnel", Unit.LENGTH, "The length above which its grade is limited.", default=500.0
    )
    wall_clearance: float = structural(
        "Walls at restricted areas",
        Unit.HEIGHT,
        "A wall replaces a slope whose land take would come this near to one.",
        0,
        50,
        default=0.0,
        absent=0.0,
    )

    @property
    def crest_kv(self) -> float:
        return max(self.min_kv, self.min_crest_kv)

    @property
    def sag_kv(self) -> float:
        return max(self.min_kv, self.min_sag_kv)

    @property
    def least_tied_grade(self) -> float:
        return self.min_tied_grade if self.min_tied_grade < inf else self.min_grade
