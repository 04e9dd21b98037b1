"""The ground, from DEMs or contours: a grid for the search, and full detail for the price."""
