import { expect, test } from "vitest";
import { FastLp } from "../src/fast-lp.ts";
import { disagreement, dualValue, seeded, toOrders, walk } from "./instances.ts";

// Pareto consumption with a small shape: the largest order is up to 1e40 times the capacity.
const SHAPES = [0.5, 0.25, 0.1];

function problemOf(shape, seed, n, m) {
  const random = seeded(seed);
  const draw = () => [random(), ...Array.from({ length: m }, () => (1 - random()) ** (-1 / shape))];
  const rows = Array.from({ length: n }, draw);
  const capacity = new Float64Array(m).fill(0.2 * n);
  return { rows, orders: toOrders(rows), capacity, arrivals: Array.from({ length: n }, draw) };
}

/** With one resource, the best orders for their size fill the stock. */
function knapsack(rows, stock) {
  let [left, value] = [stock, 0];
  for (const [u, a] of rows.toSorted(([u, a], [v, b]) => v / b - u / a)) {
    if (a > left) return { value: value + (u * left) / a, price: u / a };
    [left, value] = [left - a, value + u];
  }
  return { value, price: 0 };
}

test.each(SHAPES)("one resource gives the fractional knapsack at shape %s", (shape) => {
  for (let seed = 1; seed <= 10; seed++) {
    const problem = problemOf(shape, seed, 300, 1);
    for (const direction of ["leaving", "joining"]) {
      const lp = new FastLp(problem.orders, problem.capacity);
      walk(problem, direction, (first, end, stock) => {
        const price = lp.price(first, end, stock);
        const rows = problem.rows.slice(first, end);
        const exact = knapsack(rows, stock[0]);
        expect(lp.value()).toBeCloseTo(exact.value, 8);
        expect(disagreement(rows, price, [exact.price])).toBeLessThan(1e-10);
        return price;
      });
    }
  }
});

test.each(SHAPES)("several resources leave no duality gap at shape %s", (shape) => {
  for (let seed = 1; seed <= 10; seed++) {
    const problem = problemOf(shape, seed, 200, 3);
    const lp = new FastLp(problem.orders, problem.capacity);
    walk(problem, "leaving", (first, end, stock) => {
      const price = lp.price(first, end, stock);
      expect(lp.value()).toBeCloseTo(
        dualValue(problem.rows.slice(first, end), stock, price).value,
        8,
      );
      return price;
    });
  }
});
