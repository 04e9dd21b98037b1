"""The Processing provider. `docs/processing.md` promises its ids, parameters and outputs.

`provider`, `algorithms` and `parameters` load as QGIS starts, so they need neither NumPy nor SciPy.
The package `runs` does the work, and loads on first use.
"""
