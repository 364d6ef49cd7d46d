"""The packing LP and its dual prices, by two methods that share no code with regretlab.

The LP is: maximise rewards . x, subject to consumption' x <= stock and 0 <= x <= 1.
"""

from collections.abc import Iterable
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray
from scipy.optimize._highspy import _core as highs

# An array of Fractions has dtype object and the same operators, so it goes by this type too.
Array = NDArray[np.float64]
Point = tuple[Fraction, ...]


class Orders(NamedTuple):
    rewards: Array
    consumption: Array  # a row for each order, and a column for each resource


class Lp(Protocol):
    """The LP over the active orders. At the start, either all are active or none is."""

    def __init__(self, orders: Orders, active: bool) -> None: ...

    def set_active(self, order: int, active: bool) -> None: ...

    def dual_prices(self, stock: Array) -> Array: ...


class HighsLp:
    """Native HiGHS, warm-started. Use it only where the dual prices are unique."""

    def __init__(self, orders: Orders, active: bool) -> None:
        n, m = orders.consumption.shape
        self.solver = highs._Highs()
        self.solver.setOptionValue("output_flag", False)
        self.solver.setOptionValue("presolve", "off")
        self.solver.setOptionValue("threads", 1)
        self.solver.setOptionValue("primal_feasibility_tolerance", 1e-10)
        self.solver.setOptionValue("dual_feasibility_tolerance", 1e-10)
        model = highs.HighsLp()
        model.num_col_, model.num_row_ = n, m
        model.col_cost_ = -orders.rewards  # HiGHS minimises
        model.col_lower_, model.col_upper_ = np.zeros(n), np.full(n, float(active))
        model.row_lower_, model.row_upper_ = np.full(m, -np.inf), np.zeros(m)
        model.a_matrix_.format_ = highs.MatrixFormat.kColwise
        model.a_matrix_.start_ = np.arange(n + 1) * m
        model.a_matrix_.index_ = np.tile(np.arange(m), n)
        model.a_matrix_.value_ = orders.consumption.ravel()
        self.solver.passModel(model)

    def set_active(self, order: int, active: bool) -> None:
        self.solver.changeColBounds(order, 0, float(active))

    def dual_prices(self, stock: Array) -> Array:
        for resource, amount in enumerate(stock):
            self.solver.changeRowBounds(resource, -np.inf, amount)
        self.solver.run()
        assert self.solver.getModelStatus() == highs.HighsModelStatus.kOptimal
        return -np.array(self.solver.getSolution().row_dual)


class ExactLp:
    """Vertex enumeration of the dual, in Fractions. It gives the lexicographically lowest price."""

    def __init__(self, orders: Orders, active: bool) -> None:
        rewards, consumption = orders
        m = consumption.shape[1]
        # At a vertex, m of these hold: an order's reduced cost is 0, or a price is 0.
        planes = {(*row, reward) for reward, row in zip(rewards, consumption, strict=True)}
        planes |= {(*(Fraction(i == k) for k in range(m)), Fraction(0)) for i in range(m)}
        points = {solve_linear_system(rows) for rows in combinations(planes, m)}
        self.vertices = np.array(sorted(p for p in points if p and min(p) >= 0), dtype=object)
        self.surplus = np.maximum(rewards - self.vertices @ consumption.T, 0)
        self.active_surplus = self.surplus.sum(axis=1) * int(active)

    def set_active(self, order: int, active: bool) -> None:
        self.active_surplus += (1 if active else -1) * self.surplus[:, order]

    def dual_prices(self, stock: Array) -> Array:
        # The vertices are sorted, and argmin takes the first of several minima.
        prices: Array = self.vertices[np.argmin(self.vertices @ stock + self.active_surplus)]
        return prices


def solve_linear_system(augmented: Iterable[Point]) -> Point | None:
    """Gauss-Jordan elimination. A singular system gives None."""
    rows = [list(row) for row in augmented]
    for column in range(len(rows)):
        found = next((r for r in range(column, len(rows)) if rows[r][column]), None)
        if found is None:
            return None
        rows[column], rows[found] = rows[found], rows[column]
        pivot = [x / rows[column][column] for x in rows[column]]
        rows = [[x - row[column] * y for x, y in zip(row, pivot, strict=True)] for row in rows]
        rows[column] = pivot
    return tuple(row[-1] for row in rows)


def offline_optimum(orders: Orders, capacity: Array, lp: type[Lp] = HighsLp) -> float:
    """The LP's value over all orders, from the dual objective."""
    prices = lp(orders, True).dual_prices(capacity)
    surplus = np.maximum(orders.rewards - orders.consumption @ prices, 0)
    return float(capacity @ prices + surplus.sum())
