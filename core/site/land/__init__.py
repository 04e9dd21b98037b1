"""What land costs: one price, parcels or a raster, perhaps through a table of classes."""
