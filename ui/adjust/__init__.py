"""The planner's own roads: a result adjusted by hand, or one started from a line or a file."""
