import { beforeAll, expect, test } from "vitest";
import { loadHighs, priceRanges, Solver } from "../src/index.ts";
import { seeded, toOrders } from "./instances.ts";

beforeAll(loadHighs);

function solve(orders, capacity, name) {
  const solver = new Solver(name);
  const stock = Float64Array.from(capacity);
  const lp = solver.lp(orders, stock);
  const price = lp.price(0, orders.count, stock).slice();
  const value = lp.value();
  solver.dispose();
  return { stock, price, value };
}

function rangesOf(orders, capacity) {
  const { stock, price } = solve(orders, capacity, "auto");
  return priceRanges(orders, stock, price).map(({ low, high }) => [low, high]);
}

/** The slopes of HiGHS's optimum on either side of each capacity. */
function slopesOf(orders, capacity, step) {
  const { value } = solve(orders, capacity, "highs");
  const slope = (i, by) =>
    (solve(orders, capacity.with(i, capacity[i] + by), "highs").value - value) / by;
  return capacity.map((amount, i) => [slope(i, step), amount > 0 ? slope(i, -step) : undefined]);
}

function expectSlopes(ranges, slopes) {
  for (const [i, [more, less]] of slopes.entries()) {
    expect(ranges[i][0]).toBeCloseTo(more, 4);
    if (less !== undefined) expect(ranges[i][1]).toBeCloseTo(less, 4);
  }
}

test("a price that the solver gives may be neither end's rate", () => {
  const orders = toOrders([
    [100, 1, 0],
    [120, 1, 1],
    [110, 0, 1],
  ]);
  expect(rangesOf(orders, [1, 1])).toEqual([
    [10, 100],
    [20, 110],
  ]);
  expect(rangesOf(orders, [0, 1])).toEqual([
    [100, Infinity],
    [0, 110],
  ]);
  expect(rangesOf(orders, [0.5, 3])).toEqual([
    [120, 120],
    [0, 0],
  ]);
});

test("the ranges are the optimum's slopes on degenerate problems, in any units", () => {
  let wide = 0;
  for (let seed = 1; seed <= 80 * Number(process.env.LP_SEEDS ?? 1); seed++) {
    const random = seeded(seed);
    const whole = (below) => Math.floor(random() * below);
    const [m, least] = [1 + whole(5), seed % 4 === 0 ? -1 : 0];
    const use = () => Array.from({ length: m }, () => least + whole(3));
    const rows = Array.from({ length: 2 + whole(14) }, () => [whole(12) - 1, ...use()]);
    const capacity = Array.from({ length: m }, () => whole(5));
    const ranges = rangesOf(toOrders(rows), capacity);
    expectSlopes(ranges, slopesOf(toOrders(rows), capacity, 2 ** -14));
    wide += ranges.filter(([low, high]) => low < high).length;

    const units = [0.7e6, ...capacity.map(() => 0.3 * 10 ** (whole(9) - 4))];
    const scaled = toOrders(rows.map((row) => row.map((entry, i) => entry * units[i])));
    const inUnits = rangesOf(
      scaled,
      capacity.map((amount, i) => amount * units[i + 1]),
    );
    const back = inUnits.map((ends, i) => ends.map((end) => (end * units[i + 1]) / units[0]));
    expectSlopes(back, ranges);
    expect(back.map(([low, high]) => low < high)).toEqual(ranges.map(([low, high]) => low < high));
  }
  expect(wide).toBeGreaterThan(50);
});

test("with more distinct orders than HiGHS is given at first", () => {
  const random = seeded(1);
  const use = () => [random(), random(), random()];
  // Those that pay more than 2 for each unit fill the capacity exactly.
  const rows = Array.from({ length: 4000 }, use).map((a, k) => {
    const rate = k % 2 ? 2.5 + random() : 1.5 - random();
    return [rate * (a[0] + a[1] + a[2]), ...a];
  });
  const capacity = [1, 2, 3].map((i) => rows.reduce((sum, row, k) => sum + (k % 2) * row[i], 0));
  const ranges = rangesOf(toOrders(rows), capacity);
  expectSlopes(ranges, slopesOf(toOrders(rows), capacity, 2 ** -14));
  expect(ranges.every(([low, high]) => high - low > 0.5)).toBe(true);
});
