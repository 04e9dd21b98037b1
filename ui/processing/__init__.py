"""The Processing provider. `docs/processing.md` promises its ids, parameters and outputs.

The modules here load as QGIS starts, so they need neither NumPy nor SciPy. The package `work` does,
and loads on first use.
"""
