"""Starting from a road that the planner already has: a line in a layer, LandXML or a result."""
