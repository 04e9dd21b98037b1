"""A run that found no road: its nearest miss on the map, its faults, and the fix."""
