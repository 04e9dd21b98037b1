"""Pages, and the means to put text, tables and shapes on them. Nothing here knows of roads."""
