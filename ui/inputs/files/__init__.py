"""Scenario files, saved and loaded."""
