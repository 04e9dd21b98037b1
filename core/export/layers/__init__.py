"""The layers of `corridor.gpkg`. `docs/layers.md` promises their names and fields."""
