"""The parts of the report, each of which adds its pages."""
