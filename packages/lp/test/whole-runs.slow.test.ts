import { describe, expect, test } from "vitest";
import { DecidingLp } from "../src/deciding-lp.ts?bundled";
import { FastLp } from "../src/fast-lp.ts?bundled";
import { Solver, withHighs } from "../src/index.ts";
import { disagreement, dualValue, instance, KINDS, walk } from "./instances.ts";

// More seeds make a longer search: LP_SEEDS=100 npx pnpm --filter @regretlab/lp test
const SEEDS = Number(process.env.LP_SEEDS ?? 1);
const SIZES = [
  { m: 1, n: 60, runs: 4 },
  { m: 2, n: 60, runs: 3 },
  { m: 3, n: 100, runs: 2 },
  { m: 5, n: 200, runs: 1 },
  { m: 12, n: 80, runs: 1 },
  { m: 50, n: 40, runs: 1 },
];

/** Every LP of a run, by both fast paths with no reserve and by HiGHS. Returns the faults. */
function faultsAlong(problem, direction) {
  const { orders, capacity, rows } = problem;
  const solver = new Solver("highs");
  const reference = solver.lp(orders, capacity);
  const lps = [new FastLp(orders, capacity), new DecidingLp(orders, capacity)];
  const faults = [];
  walk(problem, direction, (first, end, stock) => {
    const expected = reference.price(first, end, stock);
    const prices = lps.map((lp, which) => {
      const price = lp.price(first, end, stock);
      const dual = dualValue(rows.slice(first, end), stock, price);
      const errors = {
        sign: price.every((entry) => entry >= 0) ? 0 : 1,
        price: disagreement(rows, price, expected),
        value: Math.abs(lp.value() - reference.value()) / (dual.size || 1),
        // A price whose dual value meets a feasible value is optimal, whoever found it.
        gap: Math.abs(dual.value - reference.value()) / (dual.size || 1),
      };
      const isSound = Object.values(errors).every((error) => error < 1e-9);
      if (!isSound) faults.push({ which, first, end, errors });
      return price;
    });
    return prices[0];
  });
  solver.dispose();
  return faults;
}

describe.each(Object.keys(KINDS))("%s data", (kind) => {
  test.each(SIZES)("has HiGHS's prices and no duality gap at m = $m", async ({ m, n, runs }) => {
    for (let seed = 1; seed <= runs * SEEDS; seed++) {
      for (const direction of ["leaving", "joining"]) {
        const problem = instance(kind, 1000 * m + seed, n, m);
        const faults = await withHighs(() => faultsAlong(problem, direction));
        expect(faults.slice(0, 1), `seed ${seed}, ${direction}`).toEqual([]);
      }
    }
  });
});

test.each([
  ["the fast path", "zero", 12_013, 80, 12, "joining"],
  ["HiGHS", "negative integer", 5004, 200, 5, "leaving"],
])("rounding does not lift a price of 0 in %s", async (_, kind, seed, n, m, direction) => {
  expect(await withHighs(() => faultsAlong(instance(kind, seed, n, m), direction))).toEqual([]);
});
