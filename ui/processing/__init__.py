"""The Processing provider. `docs/reference/processing.md` promises its ids and parameters.

The modules here load as QGIS starts, so they need neither NumPy nor SciPy. The package `work` does,
and loads on first use.
"""
