import { expect, test } from "vitest";
import { FastLp } from "../src/fast-lp.ts";
import { servedShares } from "../src/served-shares.ts";
import { toOrders } from "./instances.ts";
import { distance, exactSolution, typeInstance, WHOLE_KINDS } from "./type-instances.ts";

const SEEDS = Number(process.env.LP_SEEDS ?? 1);

function shares(rows, stock, price) {
  const [amounts, prices] = [stock, price].map((list) => Float64Array.from(list));
  return Array.from(servedShares(toOrders(rows), amounts, prices));
}

test.each(Object.keys(WHOLE_KINDS))("meets exact arithmetic on %s data in tenths", (kind) => {
  for (let seed = 1; seed <= 40 * SEEDS; seed++) {
    const { rows, draw } = typeInstance(kind, seed, 12, 1 + (seed % 4));
    const { counts, stock: whole } = draw(rows.length);
    const exact = exactSolution(rows, counts, whole);
    const typeOf = counts.flatMap((count, k) => Array(count).fill(k));
    if (typeOf.length === 0) continue;
    const tenths = rows.map((row) => row.map((x) => x / 10));
    const stock = whole.map((amount) => amount / 10);
    const orders = toOrders(typeOf.map((k) => tenths[k]));
    const price = new FastLp(orders, stock).price(0, orders.count, stock);
    const expected = typeOf.map((k) => exact.served[k] / counts[k]);
    expect(distance(servedShares(orders, stock, price), expected), `seed ${seed}`).toBeLessThan(
      1e-10,
    );

    const weighted = servedShares(toOrders(tenths), stock, price, Float64Array.from(counts));
    const served = weighted.map((share, k) => share * counts[k]);
    expect(distance(served, exact.served), `seed ${seed}, weighted`).toBeLessThan(1e-10);
  }
});

test("gives the same shares at every optimal price", () => {
  const rows = [5, 3, 5, 3].map((reward) => [reward, 1]);
  for (const price of [3, 4, 5]) expect(shares(rows, [2], [price])).toEqual([1, 0, 1, 0]);
});

test("lets tied orders give back what the gaining ones overspend", () => {
  const rows = [[9, 3], ...Array(4).fill([-1, -1])];
  expect(shares(rows, [1], [1])).toEqual([1, 0.5, 0.5, 0.5, 0.5]);
});

test("forgives an overspend that is only rounding", () => {
  const rows = [4, 3, 2, 1].map((reward) => [reward, 0.1]);
  expect(shares(rows, [0.3], [10])).toEqual([1, 1, 1, 0]);
  expect(shares(rows, [0.3 - 1e-10], [10])).toEqual([1, 1, 1, 0]);
});

test("solves the whole LP when the tied orders cannot pay two debts at once", () => {
  const rows = [
    [9, 1, 1],
    [0, 1, -1],
    [0, -1, 1],
  ];
  const stock = 1 - 1e-10;
  expect(distance(shares(rows, [stock, stock], [1, 1]), [stock, 1, 1])).toBeLessThan(1e-12);
});
