"""The search for the cheapest admissible road. `alternatives.find_roads` is the way in.

`stage1` is global and cheap: it proposes rough roads from the axis alone. `stage2` is local and
thorough: it improves them on the full cost. `search` shares the work between the two.
"""
