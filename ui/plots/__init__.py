"""Plots painted with Qt, in the colours of the QGIS theme and at the density of the screen."""
