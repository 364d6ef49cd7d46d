"""Five policies, each of which accepts an order whose reward exceeds its cost at the prices."""

from typing import NamedTuple

import numpy as np

from lp import Array, HighsLp, Lp, Orders

POLICIES = ("single-sample", "ahdla", "sample-price", "dual-descent", "greedy")

# A reward within this share of the cost is a tie, and a tie is rejected.
TIE_TOLERANCE = 1e-9


class Episode(NamedTuple):
    reward: float
    decisions: str  # "1" for each accepted order, and "0" for each rejected one


def simulate(
    policy: str, sample: Orders, orders: Orders, capacity: Array, lp: type[Lp] = HighsLp
) -> Episode:
    n = len(orders.rewards)
    # AhdLA learns from the past orders. The others that solve an LP use the sample.
    model = lp(orders, False) if policy == "ahdla" else lp(sample, True)
    stock, prices = capacity, capacity * 0
    total, decisions = 0, ""
    for j, (reward, use) in enumerate(zip(*orders, strict=True)):
        if policy == "single-sample" or (policy == "sample-price" and j == 0):
            prices = model.dual_prices(stock)
        elif policy == "ahdla" and j > 0:
            prices = model.dual_prices(stock * j / (n - j))

        wanted = reward - use @ prices > TIE_TOLERANCE * (abs(reward) + abs(use) @ prices)
        accepted = bool(wanted and (use <= stock).all())
        if accepted:
            total, stock = total + reward, stock - use
        decisions += "1" if accepted else "0"

        if policy == "single-sample":
            model.set_active(j, False)
        elif policy == "ahdla":
            model.set_active(j, True)
        elif policy == "dual-descent":
            prices = np.maximum(prices + (use * int(wanted) - capacity / n) / n**0.5, 0)
    return Episode(float(total), decisions)
