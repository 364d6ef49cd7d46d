import { describe, expect, test } from "vitest";
import { SOLVERS, Solver, withHighs } from "../src/index.ts";
import { instance, toOrders, walk } from "./instances.ts";

function determinant(matrix) {
  if (matrix.length === 0) return 1n;
  const minor = (h) => matrix.slice(1).map((row) => row.toSpliced(h, 1));
  return matrix[0].reduce((sum, x, h) => sum + (h % 2 ? -x : x) * determinant(minor(h)), 0n);
}

function* choices(items, count) {
  if (count === 0) yield [];
  else {
    for (const [h, item] of items.entries()) {
      for (const rest of choices(items.slice(h + 1), count - 1)) yield [item, ...rest];
    }
  }
}

/** Tries every corner of the dual objective in whole numbers: least value, then least p₁, p₂, … */
function lowestPrice(numberRows, stock) {
  const m = stock.length;
  const rows = numberRows.map((row) => row.map(BigInt));
  const axes = Array.from(stock, (_, i) => [0n, ...Array.from(stock, (_, h) => BigInt(h === i))]);
  let best = null;
  for (const planes of choices([...rows, ...axes], m)) {
    const signed = determinant(planes.map((plane) => plane.slice(1)));
    if (signed === 0n) continue;
    const sign = signed < 0n ? -1n : 1n;
    const below = sign * signed;
    const price = axes.map((_, i) => sign * determinant(planes.map(([u, ...a]) => a.with(i, u))));
    if (price.some((entry) => entry < 0n)) continue;
    const cost = (a) => a.reduce((sum, use, i) => sum + use * price[i], 0n);
    const gains = rows.map(([u, ...a]) => u * below - cost(a)).filter((gain) => gain > 0n);
    const ranks = [gains.reduce((x, y) => x + y, cost(Array.from(stock, BigInt))), ...price];
    const change =
      best && ranks.map((x, h) => x * best.below - best.ranks[h] * below).find(Boolean);
    if (!best || change < 0n) best = { ranks, below };
  }
  return best.ranks.map((above) => Number(above) / Number(best.below));
}

describe.each(SOLVERS)("solver %s", (name) => {
  const solve = (rows, stock) =>
    withHighs(() => {
      const solver = new Solver(name);
      const capacity = Float64Array.from(stock);
      const price = solver.lp(toOrders(rows), capacity).price(0, rows.length, capacity);
      solver.dispose();
      expect(solver.fallbacks).toBe(0);
      return Array.from(price);
    });

  test.each(["integer", "zero", "negative integer"])("meets enumeration on %s data", (kind) =>
    withHighs(() => {
      for (let seed = 1; seed <= 45; seed++) {
        const problem = instance(kind, seed, 10, 1 + (seed % 3));
        const solver = new Solver(name);
        const lp = solver.lp(problem.orders, problem.capacity);
        walk(problem, "leaving", (first, end, stock) => {
          const price = lp.price(first, end, stock);
          const exact = lowestPrice(problem.rows.slice(first, end), stock);
          const near = exact.map((x) => expect.closeTo(x, 10));
          expect([lp.value(), ...price], `seed ${seed}, order ${first}`).toEqual(near);
          return price;
        });
        expect(solver.fallbacks).toBe(0);
        solver.dispose();
      }
    }),
  );

  test("prices a full knapsack at the best order left out", async () => {
    const rows = [5, 4, 3, 2].map((reward) => [reward, 1]);
    expect(await solve(rows, [2])).toEqual([3]);
    expect(await solve(rows, [0])).toEqual([5]);
    expect(await solve(rows, [4])).toEqual([0]);
  });

  test("lets three orders of 0.1 fill 0.3, but not a stock that is really less", async () => {
    const rows = [4, 3, 2, 1].map((reward) => [reward, 0.1]);
    expect(await solve(rows, [0.3])).toEqual([expect.closeTo(10, 10)]);
    expect(await solve(rows, [0.3 - 1e-9])).toEqual([expect.closeTo(20, 10)]);
  });

  test("gives no room to small orders because a giant is among them", async () => {
    const rows = [[1, 1e13], ...[5, 7, 3].map((reward) => [reward, 1])];
    expect(await solve(rows, [1.5])).toEqual([5]);
    expect(await solve(rows, [0])).toEqual([7]);
  });

  test("puts the whole price on the last of two equal resources", async () => {
    const rows = [3, 2, 1].map((reward) => [reward, 1, 1]);
    expect(await solve(rows, [1.5, 1.5])).toEqual([0, 2]);
  });

  test.each(["integer", "tied", "continuous"])(
    "follows a change of units on %s data",
    async (kind) => {
      const units = [1e-7 / 3, 7e8, 0.1, 1e-30];
      for (let seed = 1; seed <= 10; seed++) {
        const { rows, capacity } = instance(kind, seed, 40, 3);
        const price = await solve(rows, capacity);
        const converted = await solve(
          rows.map((row) => row.map((x, h) => x * units[h])),
          capacity.map((x, i) => x * units[i + 1]),
        );
        const back = converted.map((x, i) => (x * units[i + 1]) / units[0]);
        expect(back).toEqual(price.map((x) => expect.closeTo(x, 9)));
      }
    },
  );
});
