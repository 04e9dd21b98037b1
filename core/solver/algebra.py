"""Matrix products through SciPy's BLAS.

NumPy's own go through CBLAS, and inside QGIS those calls can land in the GSL's slow copy, whose
rounding differs. A seed would then give one road in the dock and another on the command line.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg.blas import dgemm, dgemv


def gram(rows: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """rows · diag(weights) · rowsᵀ"""
    return product(rows * weights, rows)


def product(rows: np.ndarray, others: np.ndarray) -> np.ndarray:
    """rows · othersᵀ, where `others` may be one vector."""
    if not rows.size or not others.size:
        return np.zeros(rows.shape[:1] + others.shape[:-1])
    if others.ndim == 1:
        return dgemv(1.0, rows.T, others, trans=1)
    return dgemm(1.0, others.T, rows.T, trans_a=1).T
