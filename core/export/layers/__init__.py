"""The layers of `corridor.gpkg`. `docs/reference/layers.md` promises their names and fields."""
