"""The shape of a road and of the ground, for whole batches of designs at once."""
