"""Printing with QGIS: the print layout, and the planner's own map for the report."""
