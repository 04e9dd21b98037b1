"""Maps, profiles, cross-sections and 3D views, each drawn into a box on a page."""
