"""Prints single-sample's mean regret in the paper's Example 1 with the shock, up to n = 10,000.

With one resource and unit consumption, the LP's prices are order statistics. Sorting then takes
the place of a solver, which would need hours at these sizes.
"""

import json
from bisect import bisect_left

import numpy as np

from estimate import estimate_mean
from lp import Array, Orders
from policies import simulate

REPLICATIONS = {100: 60_000, 1000: 12_000, 10_000: 5000}

rng = np.random.default_rng(1)


def draw_rewards(n: int) -> Array:
    return rng.uniform(0, 1, n) + 2.0 * (np.arange(n) >= n // 2)


def single_sample_reward(sample: Array, rewards: Array, stock: int) -> float:
    remaining: list[float] = sorted(sample.tolist())
    total = 0.0
    for sampled, reward in zip(sample.tolist(), rewards.tolist(), strict=True):
        # The lowest optimal price is the best sampled reward that the stock cannot serve.
        price = remaining[-stock - 1] if stock < len(remaining) else 0
        if stock > 0 and reward > price:
            total, stock = total + reward, stock - 1
        del remaining[bisect_left(remaining, sampled)]
    return total


def check_against_highs(n: int) -> None:
    sample, rewards, ones = draw_rewards(n), draw_rewards(n), np.ones((n, 1))
    # A little more stock selects the lowest price.
    stock = np.array([n // 4 + 1e-6])
    episode = simulate("single-sample", Orders(sample, ones), Orders(rewards, ones), stock)
    assert single_sample_reward(sample, rewards, n // 4) == episode.reward


def draw_regret(n: int) -> float:
    sample, rewards, capacity = draw_rewards(n), draw_rewards(n), n // 4
    offline = float(np.sort(rewards)[-capacity:].sum())
    return offline - single_sample_reward(sample, rewards, capacity)


def main() -> None:
    for _ in range(50):
        check_against_highs(100)
    rows = [
        {"n": n, "replications": count, **estimate_mean([draw_regret(n) for _ in range(count)])}
        for n, count in REPLICATIONS.items()
    ]
    print(json.dumps(rows, indent=1))


if __name__ == "__main__":
    main()
