"""The tuned numbers of the search, each with its unit and its reason.

None of them bears on a reported figure or on a design rule: they only decide how good a road is
found, and how soon. Run the benchmarks after changing one.

Two units make them fit any standard and any prices:

- The *unit cost* is that of one metre of straight road on level ground (`Problem.unit_cost`).
- The *curve spacing* is the length that one curve and its tangent need (`Problem.curve_spacing`).

A `ByGround` has one value for gentle ground, and one for rugged ground (`Problem.is_rugged`).
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Generic, TypeVar

from ..geometry.section import Sampling

T = TypeVar("T")


@dataclass(frozen=True)
class ByGround(Generic[T]):
    gentle: T
    rugged: T

    def on(self, is_rugged: bool) -> T:
        return self.rugged if is_rugged else self.gentle


# The budget. A step is a few milliseconds of work.


@dataclass(frozen=True)
class Effort:
    steps_per_spacing: float
    cells_per_spacing: int
    """The budget and the size of the first map, for each curve spacing of road."""
    front_width: int
    beam_width: int
    """How many paths and roads of about one cost are grown."""
    surveys: int
    """Independent lists of corridors. In mountains each misses some, by chance."""
    starts: int
    agreed_starts: float
    """How many are made at a time; and within what share the two best must lie, for no more."""
    round_share: float
    """Of the budget, for a round of local search."""
    settled_rounds: int
    settled_gain: float
    """The search ends when so many rounds in a row save less than this share."""


EFFORTS = {
    "quick": ByGround(
        Effort(12, 150, 100, 20, 1, 2, 0.01, 0.2, 1, 0.01),
        Effort(8, 100, 400, 50, 1, 2, 0.1, 0.25, 1, 0.02),
    ),
    "normal": ByGround(
        Effort(140, 320, 130, 33, 1, 4, 0.005, 0.045, 1, 0.001),
        Effort(130, 160, 800, 80, 2, 4, 0.005, 0.1, 2, 0.003),
    ),
    "thorough": ByGround(
        Effort(400, 600, 500, 66, 2, 12, 0.001, 0.08, 3, 0.0002),
        Effort(600, 350, 1600, 160, 4, 16, 0.01, 0.08, 3, 0.001),
    ),
}
"""On gentle ground, and in mountains (`Budget.is_hard`)."""
SHORTEST_BUDGETED = ByGround(8, 52)
"""Curve spacings. A short road still needs several starts."""
LONGEST_BUDGETED = 1.5
"""Times the straight distance. A path that winds more is seldom the road that wins."""
SEARCH_ATTEMPTS = 2
"""Budgets spent before a refusal. A planner would rather wait than be refused by bad luck."""
STARTS_UNTIL = ByGround(0.15, 0.4)
"""The share of the budget after which no more starts are begun, unless they disagree widely."""
CONTENDERS = (
    (4, ByGround(0.0015, 0.15)),
    (2, ByGround(0.001, 0.07)),
    (2, ByGround(0.0005, 0.03)),
    (2, ByGround(0.0, 0.01)),
    (1, ByGround(0.0, 0.0)),
)
"""By round: the most roads that are improved, and the share by which each may lag the best. The
order of the best few often changes in the first rounds."""
DISAGREEMENT = 0.01
"""On gentle ground, more starts and rounds follow if the second best costs this share more."""
RECEIVERS, DONORS = ByGround(1, 2), 8
"""A round begins with a crossover into so many of the best roads, from at most so many."""
ROUND_TASKS, PART_CURVES, PART_SHIFT = 4, 6, 0.3
"""A round is split into about so many tasks, each with at least so many curves. The cuts move by up
to this share of a part."""
JOINT_ITERATIONS, JOINT_ERROR = 4, 0.003
"""The SQP steps where two parts are joined; and the share by which their join may seem to cost more
than one alone, as the sections fall elsewhere."""
FINALISTS = 3
"""The most roads that are finished."""
PROFILE_ONLY_BUDGET, REVISION_BUDGET = 0.4, 0.7
"""Shares of a whole search's budget. They are for the local search from a given road."""
SECOND_REVISION_BUDGET = 3
"""Times the first, if that found nothing admissible."""
REVISION_LENGTH = 1.2
"""A given road may grow to this many times its length, whatever `max_length` is."""
TRADE_OFF_ROADS, TRADE_OFF_SEARCHES = 5, 7
"""A search between two roads may find nothing new, so there are two to spare."""
TRADE_OFF_BUDGET = 0.2
"""The share of a whole search's budget for each of those, which start from a good road."""
TRADE_OFF_ALIKE = 0.005
"""Two roads whose costs to build differ by less than this share are not both shown."""
FRONT_WORK = (0.1, 1000)
LAYER_STEPS = (0.4, 60)
MODEL_STEPS = (0.5, 300)
PROFILE_STATES_A_STEP = 1000
"""What each kind of work is charged, in proportion to its time: a wavefront's front, and its
labels for each further step; likewise a layer of the beam, and its roads; and a quadratic model,
and its sections."""
SLOWER_MODEL = (0.8, 0.5)
"""The shares added to a model's work by structures or limits on height; and by crossings, floods
and passable areas."""

# The problem's scales.

LEAST_CURVE_SPACING = 150.0
"""Metres. A track's rules would allow detail that no DEM supports."""
RUGGED_PROBES = (50, 0.15, 7)
"""Slopes are read at this many metres, within this share of the distance to each side of the
straight line, on this many lines."""
STEEP_QUANTILE, RUGGED_SLOPE = 0.8, 0.14
"""Ground is rugged if a fifth of it is steeper than this, about twice a main road's limit."""
COST_RATIO_BY_SLOPE = (0.2, 5)
"""Beyond this slope, a metre's cost grows about as its square, up to this many unit costs."""
HARD_COST_RATIO = 1.25
"""Unit costs a metre. On rugged ground a cheaper path has found an easy valley, and gets the effort
for gentle ground."""
WINDING_CLIMB = 0.9
"""A road must wind if its climb alone needs this share of the straight distance."""
LONGEST_DRAFT = 3
"""Times `max_length`. A longer draft is not priced, which bounds the memory."""
TERMINAL_BUFFER = (0.1, 0.5)
"""At a terminal the clearance asked for is this many metres less than its own, and it grows by
this much for each metre away."""
EXACT_TRACE_SPACING = 2.0
"""Metres between the points on which a route's constraint is finally judged."""

# The search's own limits on geometry, beyond the design rules.

SHARPEST_TURN = 2.7
"""Radians. Nearer half a circle, a PI flies off to infinity. A hairpin takes two curves."""
LONG_CLIMB = 0.8
"""The share of a long climb's greatest rise, from which stage 1 keeps to the mean grade."""
COMBINED_BUFFERS = {"max_mean_grade": 0.2}
"""Metres a kilometre, since the search measures a climb at few places."""
SLACK_MARGIN = 10.0
"""The margin of a combined rule where it does not apply."""
CREST_BUFFER = 0.05
"""The share by which Kv exceeds the formula's, as the driver's path is not on the axis."""
NEARLY_LONG_TUNNEL = 0.9
"""The share of a long tunnel's length that counts as long, as its portals are found roughly."""
WALL_CLEARANCE_BUFFER = 1.5
"""Metres. It is about what the discs that cover the land take add to its width."""
SHORTEST_ARC, SHORTEST_RUN = 10.0, 20.0
"""Metres, of a curve and between PVIs, where no rule keeps the variables from collapsing."""
FLATTEST_RADIUS = (10_000.0, 4, 1.5)
"""Metres; but at least these times the least radius, and the last that needs clothoids."""
FLATTEST_KV, FLATTEST_FINAL_KV = 1e6, 9e5
"""Metres. The first stands for no change of grade, and the finish keeps clear of it."""
IDLE_GRADE_CHANGE = 2e-4
"""A drawing would show a smaller change of grade as none."""
CLOTHOID_ROOM, PAST_LAST_RADIUS = 1.05, 1.01
"""A new curve keeps these factors clear of the least turn for its clothoids, and of the radius
from which it needs none, so that it starts on one side of each."""

# Route constraints.

WRONG_SIDE_PENALTY = (0.1, 3)
"""Unit costs grow at this second rate, up to this first share of the distance on the wrong side.
It is mild, because a road may cross the line as long as most of it does not."""
LEAST_SIDE_OFFSET = 0.5
"""Metres: the mean offset that stage 2 keeps, so that rounding cannot change the side."""
OVERLAP_PENALTY = (0.3, 1.5)
"""Unit costs in an earlier road's corridor, times its cost ratio to this power. In mountains the
next valley costs far more, so it takes more to leave the first."""
OVERLAP_AIM = 0.8
"""Of the allowed overlap, since stage 2 sees a corridor's edge blurred."""
TOO_FAR_PENALTY = (0.9, 20)
"""From this share of the allowed distance from a given road, unit costs grow at this rate."""
REACH_BUFFER = (0.05, 0.5)
"""Kept from that distance for what lies between sections: a share of it, and most metres."""

# Stage 1: maps.

SHORTEST_MAPPED = 12
"""Curve spacings. A shorter leg has the cells of one this long."""
NARROW_WAY_CELLS = (4, 20_000)
"""If the first map has no path: this many times the cells, and at least this many."""
SHORT_WAY_PENALTY = 1.0
"""That map also charges for each metre this many times its usual cost, since a wavefront keeps the
cheapest path to each state, which may leave too little of `max_length` for the rest."""
FINEST_CELL = ByGround(0.3, 0.25)
"""Curve spacings. Shorter steps would follow the ground more closely than a road can."""
FEWEST_CELLS, SMALLEST_CELL = 16, 20.0
"""But a short leg has this many cells along it, down to this many metres."""
FINER_CELLS, FINE_ENOUGH = 2.2, 1.5
"""Each map divides the cell of the last by the first, until it is the second times the finest."""
GUIDE_CELLS = 1.5
"""Times the finest: the cells of a guide along one path."""
MAPPED_DETOUR = 1.1
"""Times the best path's cost, up to which the first map spreads. That is about its error."""
CORRIDOR_GAP = (1.0, 0.04)
"""Curve spacings, or if more this share of the distance: a path that leaves all others by so much
is a corridor of its own."""
CORRIDOR_DETOUR = ByGround(1.03, 1.2)
"""Times the best path's cost. A corridor that seems to cost more has not been seen to win."""
MOST_CORRIDORS = 10
MISFIT_PRICE = 5
"""Times the usual cost, for the length that two paths lack to meet in height and heading."""
DOUBLING_BACK = (0.7, 4)
"""Cells. A path that comes this close to where it was so long before is not a road."""
WHOLE_MAP_CELLS, WHOLE_MAP_DETOUR = 2, 2.5
"""A map of every way has these times the cells, and spreads to these times the best path's cost."""
LEG_SHARE = (1.5, 2)
"""A leg may use this many times its share of `max_length`, plus this many curve spacings."""
MISMATCH_PRICE, UNMAPPED_PRICE = 2, 4
"""Times the usual cost, for the length that it takes to turn or climb to a state that has a label;
and for the distance from a cell that has one."""
AIMED_STEPS = 3
"""Steps ahead on the cheapest path, which is about as far as the next PI."""

# Stage 1: the wavefront.

STEP_CELLS = 1.5
"""A step's length. It always leaves its cell."""
SAMPLE_SPACING, STEP_SAMPLES = 40.0, (2, 3)
"""Metres between the places at which a step is priced, and the fewest and most places."""
SECTORS = (10, 20)
"""The fewest and most. Between those, the sharpest step turns by one."""
LEVELS, EVEN_LEVELS = ByGround(2, 7), 2.5
"""To each side of the ground. Near it they lie one steepest step apart, and beyond the second
number they spread out, until the last holds all the rest."""
STEP_TURNS, TURN_SCATTER, SHARPEST_STEP = (-1, -0.4, 0, 0.4, 1), 0.25, 1.3
"""Shares of the sharpest turn, and the random part of that; and its limit in radians."""
TURN_CHANGE = 1.45
"""Times the sharpest turn, from one step to the next. A reverse curve needs a step between."""
FIRST_LABELS = 48
"""At the origin. With a bearing they differ only by the scatter of their turns."""
FRONT_STEPS, FRONT_SHARE = 0.5, 0.012
"""Labels grow together if their costs differ by less than so many steps', or by this share."""
ARRIVAL_STEPS, ARRIVAL_PRICE = 2, 10
"""From this many steps away a path runs straight to the goal. The length that it then lacks for its
turn or its climb costs this many times its rate, so any real way round is cheaper."""
TRAIL_POINTS, TRAIL_SPACING = 24, (1.3, 100.0)
"""A trail's points lie this many turning radii apart, and at least this many metres."""
FOLLOWED_CELL = 0.25
"""Curve spacings. In larger cells a road can shift aside to follow a contour, as no step can."""
MOST_DEPTH_SAVED = 0.6
"""The share of its depth that it may save so."""
STEEP_TUNNEL_PRICE = 100
"""Unit costs for each metre that a long tunnel lacks for its climb: several times a tunnel's."""
STEEP_IN_TUNNEL = 0.4
"""The share of a long tunnel's length after which a path keeps to its grade. Stage 1 cannot know
how long a tunnel will be, and stage 2 makes up the few metres of height either way."""
TILT_REACH = ByGround(1, 2)
"""Half widths of the land take, over which the tilt is read. Slopes run farther in mountains."""
CROSSING_CLEARANCE, SQUEEZE_PRICE = 0.4, 3.0
"""An axis with less than this share of its clearance counts as crossing the obstacle. With more,
the share that it lacks costs these unit costs, since stage 2 can often shift it clear."""
FLOOD_LIFT_PRICE = 0.1
"""Unit costs for each metre below a flood level, so that the heights lean the right way."""
WAY_MISS_PRICE = 300.0
"""Unit costs for each metre by which a road misses a way of crossing. Stage 2 keeps to a cheap way
that it just misses, and so is pulled back to it; a few metres cost more than a bridge."""
SKEW_BUFFER = 0.02
"""Radians kept from a limit on skew, since the heading is read between sections."""
CROSSING_CELLS, CROSSING_BLUR = 2e5, 0.12
"""A crossing's cost is spread on a grid of this many cells, over this many curve spacings, so that
no edge steps over it."""

# Stage 1: the beam.

BEAM_LAYER = 0.6
"""Curve spacings, at the usual cost. Roads in one layer are near enough in cost to be compared."""
FIRST_BEAMS, SHORTLIST = 3, 12
"""Beam widths: the first headings, and the roads of a layer that are looked at."""
BEAM_CELL, RUGGED_BEAM_CELL, BEAM_CELL_HEIGHT = 0.1, (0.12, 0.3), 25
"""Roads that end in one cell are merged. Its size is this many curve spacings and radians, and
that times this many metres of height. In mountains, large cells keep other valleys in the beam."""
MOST_ROUTE_COST = 4
"""Times the cost of the map's path. A beam that has spent this much gives up."""
FIRST_SPREADS = (0.1, 0.4, 2.0)
"""Radians: the standard deviations of the first headings."""
CHILDREN = (
    ("path", 4, 0.08),
    ("path", 4, 0.35),
    ("goal", 2, 0.06),
    ("ahead", 5, 0.3),
    ("ahead", 4, 0.9),
)
"""What each road's children aim at, how many do, and the standard deviation of their turns."""
SHARPEST_GROWN_TURN = 2.2
"""Radians. It leaves stage 2 some way to `SHARPEST_TURN`."""
LEAST_GROWN_TANGENT, MEAN_EXTRA_TANGENT = ByGround(0.4, 0.2), ByGround(0.45, 0.3)
USUAL_SETBACK = 0.25
"""Curve spacings: the least tangent, the mean that is added to it, and from there to the PI."""
SHORTEST_TANGENT_CHANCE, TIGHTEST_CURVE_CHANCE = 0.35, 0.6
WIDER_RADII = (1, 3)
"""The cheapest road often lies on these limits. Other curves have these times the least radius."""
TIED_APPROACH = (0.8, 2)
"""Curve spacings before a goal with a bearing, at which children aim, so as to line up."""
GRADE_CHOICES = (0.0, -0.2, 0.2, -2.0, 2.0)
"""Times the greatest grade, from the one that fits the ground. The last two reach the limits."""
LEAST_BENDING = 0.3
"""The share of a child's length that is left for its vertical curve, whatever the rules."""
TRAIL, LOOP_REACH = 16, (-0.1, 1.2)
"""The earlier curves that are checked for a loop, and the shares of the newest part that count."""
COMPLETION_REACH, COMPLETIONS, LAST_VERTEX = 3.5, 8, (0.2, 0.8)
"""Within this many curve spacings of the goal, a road tries this many last PIs, at these shares."""
SHORT_TANGENT, SHORT_SAME_HAND = 0.9, 0.8
"""The shares of the least tangents that a completion needs. Stage 2 makes up the rest."""
LOOSE_RATIO = 2
"""The factor by which a completion's radius may miss the ratio to the one before."""
STEEP_COMPLETION_PRICE = 20
"""Times its rate, for the length that too steep a completion lacks."""

# Stage 1: starts.

SHORT_LEG = 5
"""Curve spacings. A shorter leg has too few curves for a beam to be sure of, so every second start
is a fallback."""
PLAIN_STARTS = 1
"""On gentle ground and with free ends, so many first starts save time by having no fine map."""
LEG_TRIES = 3
"""Legs are laid one by one, and one that winds may shut in the next. So each further try charges
for length: once more the usual cost of a metre."""
LAID_LEG_GAP, OPEN_AT_VIA = 2, 4
"""Half widths of the land take that an axis keeps from an earlier leg's; and times that, the
distance from their via point within which it need not."""
VIA_REACH, VIA_SPREAD, VIA_TURNS = 2, 0.15, (1, 1, 1, -1)
"""The heading at a via point is read over this many curve spacings, and varied by these radians.
Where the road doubles back, it mostly turns towards the far terminal."""
NO_TURN = 0.01
"""Radians. Legs that meet at less need no curve between them."""
REROUTE_CELLS, REROUTE_LENGTH = 400, (1.15, 0.5)
"""A window's map is small. Its route may be these times as long, plus this many curve spacings."""
BOW_LENGTH = (1.01, 0.2)
"""Times the length that is needed: the least, and the mean that is added."""
FALLBACK_SPACING, FALLBACK_END_ROOM = (1.1, 1.8), 0.3
"""Curve spacings between a fallback's curves, and the share of one left for the last tangent."""
LEAD_IN_CURVES, SHARPEST_LEAD_IN, LEAD_IN_REACH = 4, 1.7, 2
"""From a tied bearing, it turns in at most this many curves of these radians, towards its first PI
beyond this many curve spacings."""
LEAD_IN_TANGENT, LEAD_IN_SPREAD = 0.2, (1, 1.3)
"""Curve spacings between those curves, and the random factor on that."""

# The profile's dynamic programme.

PROFILE_LEVELS = 40
"""Heights to each side of the present profile."""
PROFILE_RUN, MOST_GRADE_STEPS = (22.0, 88.0), 4
"""Metres: the shortest and longest run; and the most grade steps between two runs."""
PROFILE_CHANGE_PRICE = 0.5
"""Unit costs for a grade change. Without it, the lattice's coarseness would breed them."""
COUNTED_CHANGE_PRICE = (0, 2)
"""Where their number is set, the price is 10 to a random power in this range."""
HEIGHT_MISS_PRICE = 200.0
"""Metres of this road, for missing a given height by a metre or a tied grade by a step."""
END_MISS_RUNS = 10
"""Missing the last height by one level costs a metre of road for each so many runs. It is soft,
since that height lies between levels."""
FREE_KINK, KINK_PRICE = 0.6, 3
"""Against a fixed grade beside the window: the grade steps that are free, and unit costs a step."""

# The cost table.

TABLE_DEPTH_STEPS = 400
TABLE_STEPS_PER_ROOT_METRE = 20.0
"""Depths go by their square root, so the table is fine near the ground and reaches ±400 m."""
TABLE_TILTS = 32
TABLE_STEEPEST_TILT = ByGround(0.6, 1.3)
TABLE_HILLSIDE = 60.0
"""Metres to each side of the road, beyond which the ground is taken as level. No side slope would
catch a steep plane, but a real hillside ends."""
TABLE_SHAPES = 41
"""Grades, and curvatures, from nothing to the rule's limit."""
USUAL_HAUL = 0.5
"""Kilometres. Stage 1 does not know how far earth will be carried."""
CLOSED_MARGIN = -30.0
"""Metres: the margin of a way of building in an area that is closed to it. It rules that out."""
BREACH_WORTH_A_STRUCTURE = 3.0
"""Metres. To break a limit on height by this much costs what the most expensive structure does.
A gradual penalty lets the gradient see a structure coming."""
STRUCTURE_RATE_RANGE = (5, 100)
"""Unit costs. It bounds that structure's rate, for presets with none or with extreme prices."""

# Stage 2: the model of a window.


@dataclass(frozen=True, eq=False)
class Resolution:
    """How closely stage 2 samples a road."""

    spacing: float
    """Metres between cross-sections."""
    sampling: ByGround[Sampling]
    land_strips: int
    """Across the land take, for prices by place."""
    sideways: float
    upward: float
    """Metres: the shifts that give derivatives. Wide ones see past the kinks of a bilinear DEM."""
    tolerance: float
    """A step that gains less than this share of the cost is slow."""
    height_buffer: float
    """Metres kept from every limit on height, for what lies between the sections."""
    height_price: float
    """Of breaking one at a station, as a share of `BREACH_PRICE`. Most such breaches are a few
    metres beside an abutment or a portal. At full price, SQP would move the road for one."""
    added_breach: float
    """Metres. No step may add more than this to the breaches of the design rules."""
    restoring_steps: int
    tolerated_breach: float
    """After its descent, SQP restores the constraints until their breaches add up to this."""
    final: bool = False
    """Whether the result goes to the evaluator, and so must meet the rules exactly."""
    buffer: float = 0.0
    """Metres added to every clearance from an obstacle."""


ROUGH = Resolution(
    spacing=22.0,
    sampling=ByGround(
        Sampling.spaced(3, 2, 300, strips=(1, 1)), Sampling.spaced(8, 1.5, 200, strips=(1, 4))
    ),
    land_strips=3,
    sideways=4.0,
    upward=0.25,
    tolerance=1.5e-4,
    height_buffer=0.5,
    height_price=0.03,
    added_breach=100.0,
    restoring_steps=3,
    tolerated_breach=0.05,
)
"""For comparing candidates. It is good to a few tenths of a per cent on gentle ground."""
FINE = Resolution(
    spacing=9.0,
    sampling=ByGround(
        Sampling.spaced(1.5, 1.5, 30, strips=(2, 2)), Sampling.spaced(5, 1.3, 40, strips=(1, 8))
    ),
    land_strips=6,
    sideways=1.5,
    upward=0.08,
    tolerance=3e-5,
    height_buffer=0.25,
    height_price=0.3,
    added_breach=10.0,
    restoring_steps=8,
    tolerated_breach=0.0,
    final=True,
)
"""For the few roads that are finished."""
CLOSER_SECTIONS = (50.0, 0.4)
"""Below this turning radius in metres, sections in mountains close up with it, to this share. On a
steep hillside a few metres of fill can run far down, and cost more than all the rest."""
STRICT_SECTIONS = 0.6
"""They close up to this share too, once a good road has failed between them."""
FEWEST_SECTIONS = 12
"""In a window, however short."""
GRADE_SHIFT = 0.002
CURVATURE_SHIFT = 0.02
"""For derivatives: a ratio, and a share of the greatest curvature. They round a term's kinks."""
TURN_SHIFT = 0.02
"""Radians, for the derivative of a clearance at a terminal that is close to an obstacle."""
SLIGHT_GRADE_STIFFNESS = 10.0
"""Unit costs per grade². Below this, as with pavement alone, the Hessian would not notice it."""
SIDEWAYS_STIFFNESS = 0.3
"""The share of the sideways second difference that the Hessian takes. The rest is mostly the
DEM's roughness, which a longer step passes over."""
DAMPING_UP, DAMPING_SIDEWAYS, DAMPING_OWN = 1e-2, 1e-5, 1e-4
"""Unit costs per m²: for each metre of road moved up, for each moved sideways, and for a variable
itself, in case it moves nothing. A metre up matters as much as thirty sideways."""
HEIGHT_WEIGHT = 10.0
"""In a constraint, a metre of height counts as this many in plan."""
HEIGHT_BUFFER_SHARE = 0.25
"""Of any added clearance from obstacles, what is also kept from limits on height."""
EXACT_HEIGHT_SHARE = 0.1
"""A crossing or a flood level is found exactly, so it needs only this share of the buffer."""
SLOPE_WANDER = 0.04
"""Between two sections, the foot of a slope may lie this share of its width farther out."""
WIDEST_DISC_STEP = 10.0
"""Metres. Discs cover the land take from section to section, but at rough spacing that would
close gaps which the finished road can pass."""
EXACT_CLEARANCE = 5.0
"""Metres beyond what is wanted, within which a clearance is exact and not read off a grid."""
HEIGHT_SCALE = 0.03
"""Metres of height that count as much as a metre of any other variable."""
TIE_BAND = 0.01
"""Metres, or metres a kilometre: how far a tie may be off. It is well inside the checks' limits."""
LOCK_TOLERANCE = 0.05
"""Metres. A finished road that is farther from a lock is turned down."""
VIA_SLIDE, VIA_ABREAST, VIA_OVERSHOOT = 150.0, 0.5, 5
"""Metres along the road, in finding a via point's station: the longest step, near enough, and the
error beyond which the point counts as missed."""
SWITCHBACK_GAP = 1.0
"""Metres kept between the land takes of two parts of one road."""
SWITCHBACK_TURN, SWITCHBACK_REACH = 0.8 * math.pi, 250.0
"""A road that turns through fewer radians cannot face itself. Slopes meet within these metres."""
HAUL_STRETCHES, HAUL_BLUR = 16, 0.6
"""The stretches that stand for the stations in the cost of haul, and their overlap."""

# Stage 2: SQP. Prices are in unit costs, for each metre of a margin.

BREACH_PRICE, BREACH_PRICE_POWER = 30.0, 1.5
"""In a score, times the window's cost ratio to this power. No saving should be worth a breach."""
FREE_BREACH, FREE_INTRUSION = 0.1, 2
"""Metres of a rule, and into an obstacle's buffer, that the finish removes at no real cost."""
LEAST_HEIGHT_PRICE = 20.0
"""On gentle ground, less would not pay for lifting a road over a crossing."""
RULE_CAP_FACTOR = 30
"""In a step, breaking a design rule costs this many times as much as entering an obstacle."""
MERIT_WEIGHT_FACTOR, LEAST_MERIT_WEIGHT, FIRST_OBSTACLE_WEIGHT = 1.3, 0.02, 0.5
"""A weight must exceed its multiplier. The least ones stop a step from breaking a constraint that
was slack, and so had none."""
BACKTRACKING = ((1.0, 0.4), (0.35, 2.5), (0.1, 8.0))
"""The shares of a step that are tried, and the factor on the damping if each is accepted."""
DAMPING_AFTER_FAILURE, LEAST_DAMPING = 20, 0.02
"""The factor if none is; and the floor, since the Hessian alone can be singular."""
RESTORING_SHARES = (1.0, 0.4)
"""The shares that are tried of a step that only restores constraints."""
KINK_TRIES = 3
"""Of a restoring step in the finish. Each costs little beside the road that it may save."""
GAINS_TO_COME = 5
"""A descent is given up if this many more steps like the last would not reach the score to beat."""
ACTIVE_MARGIN, ACTIVE_SET_ROUNDS = 150.0, 3
"""Metres. Slacker constraints are left out of a step, and added in so many rounds if it needs."""
QP_GAP = 5e-3
"""Unit costs. The model is no more exact than this."""
FINAL_SAFETY = 1e-3
"""Metres kept from every rule in the finish, against rounding."""

# Stage 2: local search.

MOVES = {
    "regrade": (0.28, (4, 8)),
    "reroute": (0.1, (4, 9)),
    "add_curve": (0.17, (3, 6)),
    "drop_curve": (0.23, (3, 6)),
    "respace": (0.22, (3, 6)),
}
"""The chance of each, and the range of its window's size in curves."""
SWEEP_CURVES, MOST_CURVES_AT_ONCE = 10, 16
"""A road with more curves than the second is solved in windows of the first, as a step's work
grows with the cube of their number."""
FIRST_PHASE, SECOND_PHASE = ByGround((5, 4), (5, 8)), (9, 12)
"""Of a descent: the grades from level to steepest in the profile's lattice, and the SQP steps."""
EXTRA_GRADES = 4
"""Fewer than this many are added at random, so that repeated tries see different lattices."""
PRUNE_RATIO, PRUNE_RATIO_WITH_LIMITS = ByGround(1.005, 1.06), 1.015
"""How much more a move may cost after its first phase, and still win in the end; and the least of
that with structures or limits on height. A start is rougher, and is allowed the square of this."""
HOPELESS_START = 1.6
"""Times the best score. A long start that costs more under its first profile gets no descent."""
BEYOND_REPAIR = 10
"""Times its cost. A road that scores more is seldom worth finishing, which is slow."""
CUTOFF_SLACK = 1
"""Unit costs. A move that saves an element may win at a slightly higher score."""
POLISH_ITERATIONS, FINISH_ITERATIONS, DROP_ITERATIONS = 15, 12, 6
"""The most SQP steps. Nearly all descents end sooner, by their tolerance."""
EARLY_FINISH_ITERATIONS = 3
"""The same, for a road that is only shown while the search goes on."""
FINISH_BUFFERS = (0.0, 1.5, 3.0, 5.0)
"""Metres added to every clearance, in turn, while the evaluator finds a breach."""
TIE_BREAK = 0.15
"""Unit costs for a curve or a grade change, so that of two equal roads the simpler wins."""
SAMPLING_ERROR = 0.02
"""The share by which the cost on rough sections may be out."""
INVALID_FACTOR = 100
"""It puts a road that crosses itself, or leaves its route, behind all that do not."""
SLIGHT_TURN = 0.025
"""Radians. The winner is tried without each curve that turns less."""
FLIPPED_TURN = 0.2
"""Radians. A curve that turns less may have changed hand by accident."""
DROP_TURN = 0.03
"""Radians. Curves that turn less than this are about equally likely to be dropped."""
ADDED_PLACE, MAKE_WAY = (0.35, 0.65), 0.25
"""Shares of the way from PI to PI: where a curve is added, and how far close neighbours move."""
RESPACE_SLIDE, RESPACE_ASIDE = (0.45, 0.2), 0.12
"""Curves slide by up to these shares, together and each alone, and by about this many curve
spacings aside: far enough to leave the present minimum, and not to pass each other."""
SLIGHT_OFFSET = 4.0
"""Metres aside, for a PI that only breaks up a tangent that is too long."""
RECOUNT_NOISE = 0.5
"""Of the logarithm of a grade change's effect, so that it is not always the same one that goes."""
MEETING_GAP = 0.12
"""Curve spacings. Roads this close, and within that distance's climb in height, can be spliced."""
WORTHWHILE_SAVING = ByGround(0.015, 0.1)
"""Curve spacings of this road. A splice that promises less would lose it in the joints."""

# The paper's methods.

PAPER_BUDGET, PAPER_POINTS_A_STEP = 0.7, 12_000
"""The minimiser's share of the budget, and the points of axis that it prices in a step."""
PAPER_UNTIL = 0.5
"""The share of the budget after which it does not start again."""
PAPER_SPACING, PAPER_GRADES, PAPER_ITERATIONS = 25.0, 8, 40
"""Metres between those points; the starts' lattice of grades; and the SQP steps of stage 2."""
PAPER_BREACH_PRICE = 10.0
"""Unit costs for a metre of broken rule, since the minimisers know only bounds."""
PAPER_SCATTER = 0.1
"""Curve spacings: the standard deviation of the random neighbours."""
SWARM_PULL, SWARM_INERTIA = 0.5, (0.9, 0.4)
"""Towards a particle's best and the swarm's; and the inertia at first and at last."""
FIRST_PATTERN, POLLS_AT_ONCE = 0.05, 32
"""The pattern's first share of the box, and the polls that are priced as one batch."""
ELITES, GENES_MUTATED, BLEND, MUTATION_SPREAD = 2, 2, (-0.25, 1.25), (0.05, 0.0005)
"""Survivors; mutations a child; its place between its parents; and shares of the box at first and
at last."""
