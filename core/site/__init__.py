"""Files in: scenarios, terrain, land prices and restricted areas, in one metric CRS."""
