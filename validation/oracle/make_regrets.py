"""Prints the policies' mean regrets in four models, with standard errors."""

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from estimate import estimate_mean
from lp import Array, Orders, offline_optimum
from policies import POLICIES, simulate

rng = np.random.default_rng(20261221)


@dataclass(frozen=True)
class Study:
    name: str
    n: int
    resources: int
    capacity_per_order: float
    # The model twice: as formulas for regretlab, and as a function of the times and of m.
    consumption: str
    reward: str
    draw: Callable[[Array, int], Orders]
    policies: Sequence[str]
    replications: int


def flat(t: Array, m: int) -> Orders:
    return Orders(rng.uniform(0, 1, len(t)), np.ones((len(t), m)))


def shock(t: Array, m: int) -> Orders:
    return Orders(rng.uniform(0, 1, len(t)) + 2 * (t > 0.5), np.ones((len(t), m)))


def seasonal(t: Array, m: int) -> Orders:
    highest = m * (1 + 0.5 * np.sin(2 * np.pi * t))
    return Orders(rng.uniform(0, highest, len(t)), rng.uniform(0, 1, (len(t), m)))


def signed(t: Array, m: int) -> Orders:
    return Orders(rng.uniform(0, 10, len(t)), rng.uniform(-0.5, 1, (len(t), m)))


SHOCK = "uniform(0, 1) + if(t > 0.5, 2, 0)"
SEASONAL = "uniform(0, m * (1 + 0.5 * sin(2 * pi * t)))"
THREE = ("single-sample", "ahdla", "greedy")

# The studies share one generator, so a new study goes last.
STUDIES = [
    Study("example-1-flat", 100, 1, 0.25, "1", "uniform(0, 1)", flat, THREE, 3000),
    Study("example-1-shock", 100, 1, 0.25, "1", SHOCK, shock, THREE, 3000),
    Study("seasonal", 200, 5, 0.2, "uniform(0, 1)", SEASONAL, seasonal, POLICIES, 2000),
    Study(
        "li-ye-input-1", 100, 4, 0.25, "uniform(-0.5, 1)", "uniform(0, 10)", signed, POLICIES, 2000
    ),
]


def run_study(study: Study) -> dict[str, object]:
    n, m = study.n, study.resources
    times, capacity = np.arange(1, n + 1) / n, np.full(m, study.capacity_per_order * n)
    # With unit consumption the price is not unique. A little more stock selects the lowest.
    stock = capacity + 1e-6 if study.consumption == "1" else capacity
    regrets: dict[str, list[float]] = {policy: [] for policy in study.policies}
    for _ in range(study.replications):
        sample, orders = study.draw(times, m), study.draw(times, m)
        offline = offline_optimum(orders, capacity)
        for policy in study.policies:
            regrets[policy].append(offline - simulate(policy, sample, orders, stock).reward)
    return {
        "name": study.name,
        "n": n,
        "replications": study.replications,
        "model": {
            "resources": m,
            "capacity": f"{study.capacity_per_order} * n",
            "consumption": study.consumption,
            "reward": study.reward,
        },
        "regret": {policy: estimate_mean(values) for policy, values in regrets.items()},
    }


if __name__ == "__main__":
    print(json.dumps([run_study(study) for study in STUDIES], indent=1))
