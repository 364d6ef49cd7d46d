"""A Monte Carlo estimate, as the fixtures hold it."""

from collections.abc import Sequence

import numpy as np


def estimate_mean(values: Sequence[float]) -> dict[str, float]:
    standard_error = np.std(values, ddof=1) / len(values) ** 0.5
    return {"mean": round(float(np.mean(values)), 4), "se": round(float(standard_error), 4)}
