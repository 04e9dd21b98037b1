"""The search for the cheapest admissible road, in the two stages of the paper.

A road is held as a `Draft`: PIs with their arcs and clothoids, and PVIs with their parabolas. Its
cost has many local minima, and the numbers of curves and grade changes are unknown. So:

1. `corridor` is global and cheap. It sees only the ground along the axis, and prices it from the
   `cost_table`. Wavefronts of cheapest paths give maps of the cost to go, and a list of corridors.
   In each, a beam search lays real tangents and curves between the terminals: one *start*.
2. `refine` is local and thorough. It prices true cross-sections. SQP takes a start to a local
   minimum, and a local search then adds, drops and moves curves, and splices roads together.

`profile`, a dynamic programme on stage 1's cheap cost, lays the grades under a given plan. Stage 2
calls it on each start, whose heights are only rough, and again after each change of plan.

Earthwork is the one cost that is not a sum along the road, since cut in one place is fill in
another. Both stages price all fill as reused, and a road whose cut does not cover its fill pays the
*shortage price*, the extra cost of borrowing, on what it lacks. Its *scarcity* is the share of that
price that one more m³ of fill would cost: 0 with cut to spare, 1 when borrowing, and in between on
a balanced road. SQP finds it as a multiplier. Until then it is a guess.

The way in is `alternatives.find_roads`. Its `search.Search` shares a `Budget` of work between the
stages, as tasks for workers. From a given design it is `revision.revise`, which needs stage 1
only if the road may move far. No draft is shown as it stands: the `Incumbent` has the exact
evaluator price and check it, and keeps the best that passes. `baselines` has the paper's own first
stages, for comparison. The tuned numbers are in `tuning`.

Vázquez-Méndez, Casal, Santamarina and Castro, "A 3D Model for Optimizing Infrastructure Costs in
Road Design", doi:10.1111/mice.12350.
"""
