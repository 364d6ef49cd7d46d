"""Prints SciPy's quantiles of the continuous distributions that a formula can draw from."""

import json
import math
from collections.abc import Callable
from typing import Protocol

import scipy
from scipy import stats


class Distribution(Protocol):
    def ppf(self, probability: float, /) -> float: ...


PROBABILITIES = [1e-6, 0.01, 0.3, 0.5, 0.7, 0.99, 0.999999]

# From the parameters of regretlab's formulas to SciPy's.
DISTRIBUTIONS: dict[str, Callable[..., Distribution]] = {
    "uniform": lambda low, high: stats.uniform(low, high - low),
    "normal": stats.norm,
    "truncnormal": lambda mean, sd, low, high: stats.truncnorm(
        (low - mean) / sd, (high - mean) / sd, mean, sd
    ),
    "lognormal": lambda mu, sigma: stats.lognorm(sigma, scale=math.exp(mu)),
    "exponential": lambda rate: stats.expon(scale=1 / rate),
    "beta": stats.beta,
    "gamma": lambda shape, scale: stats.gamma(shape, scale=scale),
    "pareto": lambda scale, shape: stats.pareto(shape, scale=scale),
    "triangular": lambda low, mode, high: stats.triang(
        (mode - low) / (high - low), low, high - low
    ),
}

PARAMETERS: dict[str, list[list[float]]] = {
    "uniform": [[-1, 3]],
    "normal": [[2, 3]],
    # Most of these lie far in a tail, where the normal CDF rounds to 0 or 1.
    "truncnormal": [
        [1, 2, 0, 4],
        [5, 1, 0, 1],
        [0, 1, 3, 4],
        [0, 1, 7, 17],
        [0, 1, 10, 20],
        [0, 1, -20, -10],
        [0, 1, 35, 36],
        [1, 0.05, 2, 3],
        [0, 1, -50, 50],
    ],
    "lognormal": [[1, 0.5]],
    "exponential": [[4]],
    "beta": [[2, 5], [0.5, 0.5], [1, 3], [0.2, 40], [300, 700], [5, 0.5]],
    "gamma": [[shape, 2] for shape in (0.2, 1, 3, 40, 149, 150, 499, 1000, 10_000, 1_000_000)],
    "pareto": [[2, 3]],
    "triangular": [[1, 2, 5], [1, 1, 5], [1, 5, 5]],
}


def format_case(name: str, parameters: list[float]) -> str:
    distribution = DISTRIBUTIONS[name](*parameters)
    quantiles = [float(f"{distribution.ppf(p):.14g}") for p in PROBABILITIES]
    return json.dumps({"name": name, "parameters": parameters, "quantiles": quantiles})


def main() -> None:
    cases = [format_case(name, one) for name, several in PARAMETERS.items() for one in several]
    print("{")
    print(f'  "source": "SciPy {scipy.__version__}, scipy.stats ppf",')
    print(f'  "probabilities": {json.dumps(PROBABILITIES)},')
    print('  "cases": [\n    ' + ",\n    ".join(cases) + "\n  ]")
    print("}")


if __name__ == "__main__":
    main()
