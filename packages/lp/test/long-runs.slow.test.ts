import { describe, expect, test } from "vitest";
import { DecidingLp } from "../src/deciding-lp.ts?bundled";
import { FastLp } from "../src/fast-lp.ts?bundled";
import { absoluteDot, dot, Solver, withHighs } from "../src/index.ts";
import { disagreement, instance, KINDS, walk } from "./instances.ts";

// Only long paths have nested bands, Newton steps and cushions.
const SEEDS = Number(process.env.LP_SEEDS ?? 1);
const SIZES = [
  { m: 1, n: 2000 },
  { m: 2, n: 3000 },
  { m: 5, n: 2000 },
];
const CHECKS = 5;

function highsPrice({ orders, capacity }, first, end, stock) {
  const solver = new Solver("highs");
  const price = solver.lp(orders, capacity).price(first, end, stock);
  solver.dispose();
  return price;
}

/** One LP solves at every order; the other, only where it proves nothing. */
function compareAlong(problem, direction) {
  const { orders, capacity, rows } = problem;
  const always = new FastLp(orders, capacity);
  const seldom = new DecidingLp(orders, capacity);
  const faults = [];
  let step = 0;
  let proved = 0;
  walk(problem, direction, (first, end, stock, arrival) => {
    const price = always.price(first, end, stock);
    const [u, a] = [arrival[0], Float64Array.from(arrival.slice(1))];
    const sign = seldom.provedSign(first, end, stock, u, a);
    const clear = 1e-8 * (Math.abs(u) + absoluteDot(a, 0, price));
    if (sign === 0) {
      const error = disagreement([arrival], price, seldom.price(first, end, stock));
      if (!(error < 1e-10)) faults.push({ step, afterSkipping: error });
    } else if (sign * (u - dot(a, 0, price)) > clear) proved++;
    else faults.push({ step, wrongSign: sign });
    if (++step % (rows.length / CHECKS) === 7) {
      const error = disagreement(rows, price, highsPrice(problem, first, end, stock));
      if (!(error < 1e-9)) faults.push({ step, againstHighs: error });
    }
    return price;
  });
  return { faults, proved };
}

test.each([
  ["a price falls to 0 under a cushion", "zero", 1005, 2000, 1, "joining"],
  ["two prices do", "negative integer", 2003, 3000, 2, "joining"],
  ["HiGHS's dual simplex gives up", "continuous", 1006, 2000, 1, "leaving"],
])("a run holds where %s", async (_, kind, seed, n, m, direction) => {
  const { faults } = await withHighs(() => compareAlong(instance(kind, seed, n, m), direction));
  expect(faults).toEqual([]);
});

describe.each(["leaving", "joining"])("with orders %s", (direction) => {
  test.each(Object.keys(KINDS))("prices and proved signs hold on long %s paths", async (kind) => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      for (const { m, n } of SIZES) {
        const problem = instance(kind, 1000 * m + seed, n, m);
        const { faults } = await withHighs(() => compareAlong(problem, direction));
        expect(faults.slice(0, 1), `seed ${seed}, m = ${m}`).toEqual([]);
      }
    }
  });

  test("most orders of a continuous path need no solve", async () => {
    const problem = instance("continuous", 1, 20_000, 3);
    const { faults, proved } = await withHighs(() => compareAlong(problem, direction));
    expect(faults).toEqual([]);
    expect(proved).toBeGreaterThan(15_000);
  });
});

test.each(Object.keys(KINDS))(
  "a start from a subsample ends at the same price on %s data",
  (kind) => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { orders, capacity, rows } = instance(kind, seed, 30_000, 2 + (seed % 3));
      const [cold, guessed] = [FastLp, DecidingLp].map((Lp) =>
        new Lp(orders, capacity).price(0, orders.count, capacity),
      );
      expect(disagreement(rows.slice(0, 500), cold, guessed), `seed ${seed}`).toBeLessThan(1e-10);
    }
  },
);
