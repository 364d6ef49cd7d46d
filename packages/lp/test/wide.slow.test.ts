import { expect, test } from "vitest";
import { DecidingLp } from "../src/deciding-lp.ts?bundled";
import { FastLp } from "../src/fast-lp.ts?bundled";
import { sharedPanel } from "../src/panel.ts";
import { simdRows } from "../src/simd-rows.ts";
import { disagreement, instance, walk } from "./instances.ts";

const SEEDS = Number(process.env.LP_SEEDS ?? 1);

test("the SIMD kernels load, and have room for both of their users", () => {
  expect(simdRows()).toBeDefined();
  expect(sharedPanel()).toBeDefined();
});

test.each([
  ["continuous", 13, 800],
  ["negative", 10, 600],
  ["sparse", 25, 800],
  ["three of many", 40, 500],
  ["network", 12, 600],
  ["mixed units", 11, 500],
  ["reward = Σa", 10, 300],
])("LPs that take turns on SIMD have the prices of plain code on %s data", (kind, m, n) => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    for (const direction of ["leaving", "joining"]) {
      const problem = instance(kind, seed, n, m);
      const { orders, capacity, rows } = problem;
      const plain = new FastLp(orders, capacity);
      const turns = [new DecidingLp(orders, capacity), new DecidingLp(orders, capacity)];
      let step = 0;
      let worst = 0;
      walk(problem, direction, (first, end, stock, arrival) => {
        const expected = plain.price(first, end, stock);
        const price = turns[Math.floor(step++ / 20) % 2].price(first, end, stock);
        worst = Math.max(worst, disagreement([arrival, ...rows.slice(0, 10)], expected, price));
        return expected;
      });
      expect(worst, `seed ${seed}, ${direction}`).toBeLessThan(1e-10);
    }
  }
});
