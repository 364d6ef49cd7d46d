import { describe, expect, test } from "vitest";
import { FastLp } from "../src/fast-lp.ts";
import { HighsLp } from "../src/highs-lp.ts";
import { loadHighs } from "../src/highs-runtime.ts";
import { UnconfirmedError } from "../src/lp.ts";
import { TypeIndex } from "../src/type-index.ts";
import { disagreement, KINDS, seeded, toOrders } from "./instances.ts";
import { distance, exactSolution, typeInstance, typeLp, WHOLE_KINDS } from "./type-instances.ts";

const SEEDS = Number(process.env.LP_SEEDS ?? 1);
const served = (lp, rows) => rows.map((_, k) => lp.served(k));

function solved(rows, counts, stock) {
  const lp = typeLp(rows, stock);
  lp.solve(counts, Float64Array.from(stock));
  return { price: Array.from(lp.price), served: served(lp, rows), value: lp.value() };
}

describe("TypeLp", () => {
  test.each(Object.keys(WHOLE_KINDS))("meets exact arithmetic in any units on %s data", (kind) => {
    const units = [1e-7 / 3, 7e8, 0.1, 1e-30, 1.1, 3e5];
    for (let seed = 1; seed <= 15 * SEEDS; seed++) {
      const m = 1 + (seed % 5);
      const { rows, draw } = typeInstance(kind, seed, 12, m);
      const convert = (row) => Float64Array.from(row, (x, h) => x * units[h]);
      const [plain, converted] = [typeLp([], Array(m).fill(0)), typeLp([], Array(m).fill(0))];
      rows.forEach((row, k) => {
        expect(plain.add(row[0], Float64Array.from(row.slice(1)))).toBe(k);
        converted.add(row[0] * units[0], convert(row), 1);
        const { counts, stock } = draw(k + 1);
        const exact = exactSolution(rows.slice(0, k + 1), counts, stock);
        plain.solve(counts, stock);
        converted.solve(
          counts.map((count) => count * 0.7),
          stock.map((amount, i) => amount * units[i + 1] * 0.7),
        );
        const errors = [
          distance(exact.price, plain.price),
          distance(exact.served, served(plain, counts)),
          distance(
            exact.price,
            converted.price.map((p, i) => (p * units[i + 1]) / units[0]),
          ),
          distance(
            exact.served,
            served(converted, counts).map((y) => y / 0.7),
          ),
        ];
        expect(Math.max(...errors), `seed ${seed}, ${k + 1} types`).toBeLessThan(1e-10);
      });
    }
  });

  test.each(Object.keys(KINDS))("agrees warm, cold and with HiGHS on %s data", async (kind) => {
    await loadHighs();
    for (let seed = 1; seed <= 4 * SEEDS; seed++) {
      const m = [1, 3, 6, 12][seed % 4];
      const { rows, draw } = typeInstance(kind, seed, 40, m);
      const warm = typeLp(rows, Array(m).fill(0));
      for (let round = 0; round < 6; round++) {
        const where = `seed ${seed}, round ${round}`;
        const { counts, stock } = draw(rows.length);
        warm.solve(counts, stock);
        const cold = solved(rows, counts, stock);
        expect(distance(cold.served, served(warm, rows)), where).toBeLessThan(1e-7);
        const columns = toOrders(rows.map((row, k) => row.map((x) => x * counts[k])));
        const other = new (round === 0 ? HighsLp : FastLp)(columns, stock);
        const price = other.price(0, rows.length, stock);
        expect(disagreement(rows, price, warm.price), where).toBeLessThan(1e-9);
        expect(disagreement(rows, price, cold.price), where).toBeLessThan(1e-9);
        expect(Math.abs(warm.value() - other.value()), where).toBeLessThanOrEqual(
          1e-9 * rows.reduce((sum, [reward]) => sum + Math.abs(reward), 0),
        );
        other.dispose();
      }
    }
  });

  test.each([1e-12, 1e-11, 1e-10])("copes with rewards and counts blurred by %d", (blur) => {
    for (let seed = 1; seed <= 30; seed++) {
      const random = seeded(seed);
      const { rows, draw } = typeInstance("tied integer", seed, 50, 2 + (seed % 7));
      const { counts, stock } = draw(rows.length);
      const blurred = rows.map(([reward, ...a]) => [reward * (1 + blur * random()), ...a]);
      const rare = counts.map((count) => count || (blur * random()) / 100);
      const { value } = solved(rows, counts, stock);
      expect(solved(blurred, counts, stock).value, `seed ${seed}`).toBeCloseTo(value, 6);
      expect(solved(rows, rare, stock).value, `seed ${seed}`).toBeCloseTo(value, 6);
    }
  });

  test("needs no types", () => {
    expect(solved([], [], [1, 0])).toEqual({ price: [0, 0], served: [], value: 0 });
  });

  test("lets three of 0.1 fill 0.3 exactly, and prices the best type left out", () => {
    const rows = [4, 3, 1].map((reward) => [reward, 0.1]);
    expect(solved(rows, [3, 0, 2], [0.3])).toEqual({ price: [10], served: [3, 0, 0], value: 12 });
  });

  test("serves a type that pays 0 as far as it fits", () => {
    const rows = [2, 0].map((reward) => [reward, 1]);
    expect(solved(rows, [1, 2], [9]).served).toEqual([1, 2]);
    expect(solved(rows, [1, 2], [1.5]).served).toEqual([1, 0.5]);
  });

  test("gives no room to small types because a giant is among them", () => {
    const rows = [[1, 1e13], ...[5, 7, 3].map((reward) => [reward, 1])];
    expect(solved(rows, [1, 1, 1, 1], [1.5]).served).toEqual([0, 0.5, 1, 0]);
  });

  test("refuses a bad count or a debt that cannot be paid, and then carries on", () => {
    const lp = typeLp([[2, 1]], [1]);
    expect(() => lp.solve([], Float64Array.of(1))).toThrow(RangeError);
    expect(() => lp.solve([-1], Float64Array.of(1))).toThrow(RangeError);
    expect(() => lp.solve([3], Float64Array.of(-1))).toThrow(UnconfirmedError);
    lp.solve([3], Float64Array.of(1));
    expect([lp.price[0], lp.served(0)]).toEqual([2, 1]);
  });

  test("fills the stock from 20,000 tied types, the best first", () => {
    const random = seeded(1);
    const rows = Array.from({ length: 20_000 }, () => [random(), random(), random()])
      .map((a) => [a[0] + a[1] + a[2], ...a])
      .sort((x, y) => y[0] - x[0]);
    const result = solved(rows, Array(rows.length).fill(1), [3000, 3500, 4000]);
    expect(distance(result.price, [1, 1, 1])).toBeLessThan(1e-12);
    expect(result.value).toBeCloseTo(10_500, 7);
    expect(result.served.filter((y) => y > 0 && y < 1)).toHaveLength(3);
    expect(result.served.findIndex((y) => y < 1)).toBeGreaterThan(1000);
  });
});

test("TypeIndex numbers distinct types in order, and takes −0 for 0", () => {
  const index = new TypeIndex(2);
  const rows = Array.from({ length: 1000 }, (_, k) => [k % 10, (k % 100) - (k % 10), k >> 2]);
  for (let pass = 0; pass < 2; pass++) {
    rows.forEach((row, k) => {
      expect(index.find(row[0], Float64Array.from(row), 1)).toBe(pass === 0 ? -1 : k);
      expect(index.add(row[0], Float64Array.from(row), 1)).toBe(k);
    });
  }
  expect(index.find(-0, Float64Array.of(-0, -0))).toBe(0);
  expect(index.count).toBe(1000);
  expect(index.orders()).toEqual(toOrders(rows));
});
