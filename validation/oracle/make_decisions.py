"""Prints small instances, each with its offline optimum and every policy's decisions."""

import json
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction

import numpy as np

from lp import Array, ExactLp, HighsLp, Lp, Orders, offline_optimum
from policies import POLICIES, simulate

# Draws n orders for m resources. They are rounded so that the file holds them exactly.
Draw = Callable[[int, int], Orders]

rng = np.random.default_rng(1)


def seasonal(n: int, m: int) -> Orders:
    t = np.arange(1, n + 1) / n
    rewards = rng.uniform(0, 1, n) * m * (1 + 0.5 * np.sin(2 * np.pi * t))
    return Orders(rewards.round(7), rng.uniform(0, 1, (n, m)).round(7))


def signed(n: int, m: int) -> Orders:
    return Orders(rng.uniform(0, 10, n).round(7), rng.uniform(-0.5, 1, (n, m)).round(7))


def shock(n: int, m: int) -> Orders:
    rewards = rng.uniform(0, 1, n) + 2 * (np.arange(n) >= n // 2)
    return Orders(rewards.round(6), np.ones((n, m)))


def integer_types(count: int) -> Draw:
    rewards, consumption = rng.integers(1, 9, count), rng.integers(0, 3, (count, 3))

    def draw(n: int, m: int) -> Orders:
        types = rng.integers(0, count, n)
        return Orders(rewards[types].astype(float), consumption[types, :m].astype(float))

    return draw


def reward_equals_use(n: int, m: int) -> Orders:
    consumption = rng.normal(0.5, 1, (n, m)).round(2)
    return Orders(consumption.sum(axis=1).round(2), consumption)


def identical_resources(n: int, m: int) -> Orders:
    rewards, consumption = seasonal(n, 1)
    return Orders(rewards.round(4), np.repeat(consumption.round(2), m, axis=1))


def tenths(n: int, m: int) -> Orders:
    return Orders(rng.uniform(0, 1, n).round(5), rng.integers(0, 4, (n, m)) / 10)


def to_fractions(values: Array) -> Array:
    """Reads each number as the decimal that it prints as, so that 0.1 is one tenth."""
    fractions = [Fraction(repr(float(x))) for x in values.flat]
    return np.array(fractions, dtype=object).reshape(values.shape)


def round_digits(values: Iterable[float]) -> list[float]:
    return [float(f"{x:.12g}") for x in values]


def make_case(
    name: str,
    draw: Draw,
    n: int,
    amounts: Sequence[float],
    lp: type[Lp],
    reward_scale: float = 1,
    resource_scale: float | Array = 1,
) -> dict[str, object]:
    """The instance is solved as it is drawn, and scaled afterwards, which changes no decision."""
    capacity = np.array(amounts, dtype=float)
    sample, orders = draw(n, len(capacity)), draw(n, len(capacity))

    def to_rows(path: Orders) -> list[list[float]]:
        scaled = np.column_stack([path.rewards * reward_scale, path.consumption * resource_scale])
        return [round_digits(row) for row in scaled]

    paths = {"sample": to_rows(sample), "orders": to_rows(orders)}
    scaled_capacity = round_digits(capacity * resource_scale)
    if lp is ExactLp:
        capacity = to_fractions(capacity)
        sample, orders = (Orders(*map(to_fractions, path)) for path in (sample, orders))

    episodes = {}
    for policy in POLICIES:
        # Dual descent's step depends on the units, and its prices are not rational.
        if policy == "dual-descent" and (lp is ExactLp or reward_scale != 1):
            continue
        reward, decisions = simulate(policy, sample, orders, capacity, lp)
        episodes[policy] = {"reward": reward * reward_scale, "decisions": decisions}
    return {
        "name": name,
        "capacity": scaled_capacity,
        "offline": offline_optimum(orders, capacity, lp) * reward_scale,
        "policies": episodes,
        **paths,
    }


def main() -> None:
    mixed_units = np.array([1e-5, 1, 1e7])
    # The cases share one generator, so a new case goes last.
    cases = [
        make_case("one-resource", seasonal, 150, [30], HighsLp),
        make_case("five-resources", seasonal, 300, [60] * 5, HighsLp),
        make_case("twelve-resources", seasonal, 200, range(30, 42), HighsLp),
        make_case("a-slack-resource", seasonal, 120, [20, 500, 25], HighsLp),
        make_case("orders-that-return-stock", signed, 150, [20] * 4, HighsLp),
        make_case("huge-rewards-tiny-units", seasonal, 120, [24] * 3, HighsLp, 1e9, 1e-6),
        make_case("tiny-rewards-mixed-units", seasonal, 120, [24] * 3, HighsLp, 1e-8, mixed_units),
        make_case("price-never-unique", shock, 80, [20], ExactLp),
        make_case("integer-types-two-resources", integer_types(7), 70, [22, 18], ExactLp),
        make_case("integer-types-three-resources", integer_types(9), 60, [17, 20, 15], ExactLp),
        make_case("an-empty-resource", integer_types(9), 50, [12, 0, 15], ExactLp),
        make_case("every-order-ties", reward_equals_use, 40, [8, 8], ExactLp),
        make_case("identical-resources", identical_resources, 40, [6, 6], ExactLp),
        make_case("decimal-fractions-fill-exactly", tenths, 40, [2.1, 2.4], ExactLp),
        make_case("one-order", seasonal, 1, [1, 1], ExactLp),
    ]
    print("[\n" + ",\n".join(json.dumps(case, separators=(",", ":")) for case in cases) + "\n]")


if __name__ == "__main__":
    main()
