import { readFileSync } from "node:fs";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { dropHighs, HighsNeeded, highs, loadHighs } from "../src/highs-runtime.ts";
import { solveInteger } from "../src/integer.ts";
import { UnconfirmedError } from "../src/lp.ts";
import { allocateOrders } from "../src/orders.ts";
import { OutOfMemory } from "../src/out-of-memory.ts";
import { Solver } from "../src/solver.ts";
import { instance, KINDS, seeded, toOrders } from "./instances.ts";

const DATA = process.env.REGRETLAB_DATA;
const AMPLE = 100_000;

const repeat = (length, entry) => Array.from({ length }, (_, k) => entry(k));

function relax(orders, capacity) {
  const solver = new Solver("auto");
  try {
    const lp = solver.lp(orders, capacity);
    return { price: Array.from(lp.price(0, orders.count, capacity)), value: lp.value() };
  } finally {
    solver.dispose();
  }
}

function solve(rows, amounts, nodeLimit = AMPLE) {
  const [orders, capacity] = [toOrders(rows), Float64Array.from(amounts)];
  return solveInteger(orders, capacity, relax(orders, capacity), nodeLimit);
}

function expectBrackets(rows, capacity, optimum, nodeLimit) {
  const { incumbent, bound } = solve(rows, capacity, nodeLimit);
  const play = 1e-9 * rows.reduce((sum, [reward]) => sum + Math.abs(reward), 0);
  const { value } = relax(toOrders(rows), Float64Array.from(capacity));
  expect(incumbent).toBeLessThanOrEqual(Math.min(bound, optimum + play));
  expect(bound).toBeGreaterThanOrEqual(optimum - play);
  expect(bound).toBeLessThanOrEqual(value + play);
  return bound - incumbent;
}

function expectOptimum(rows, capacity, optimum) {
  expect(expectBrackets(rows, capacity, optimum, AMPLE)).toBe(0);
}

function enumerate(rows, capacity) {
  const best = (k, used, scale) => {
    if (k === rows.length) {
      return used.every((use, i) => use - capacity[i] <= 1e-12 * scale[i]) ? 0 : -Infinity;
    }
    const more = used.map((use, i) => use + rows[k][i + 1]);
    const larger = scale.map((size, i) => Math.max(size, Math.abs(rows[k][i + 1])));
    return Math.max(best(k + 1, used, scale), rows[k][0] + best(k + 1, more, larger));
  };
  return best(0, Array(capacity.length).fill(0), Array.from(capacity));
}

function dynamicProgram(rows, capacity) {
  const best = new Float64Array(capacity + 1);
  for (const [reward, weight] of rows) {
    for (let c = capacity; c >= weight; c--) best[c] = Math.max(best[c], best[c - weight] + reward);
  }
  return best[capacity];
}

/** Rewards that follow consumption closely leave the price little to decide. */
function hard(seed, n, m) {
  const random = seeded(seed);
  const rows = repeat(n, () => {
    const a = repeat(m, random);
    return [a.reduce((sum, use) => sum + use) + 0.1 * random(), ...a];
  });
  return [rows, repeat(m, () => 0.2 * n)];
}

beforeEach(loadHighs);
afterEach(() => vi.restoreAllMocks());

describe("the integer optimum", () => {
  it.each(Object.keys(KINDS))("is that of enumeration on %s orders", (kind) => {
    for (let seed = 1; seed <= 12; seed++) {
      const { rows, capacity } = instance(kind, seed, 2 + seed, 1 + (seed % 4));
      const optimum = enumerate(rows, capacity);
      expectOptimum(rows, capacity, optimum);
      expectBrackets(rows, capacity, optimum, 1);
    }
  });

  it.each([
    ["independent", (random) => 100 * random()],
    ["whole", (random) => Math.floor(100 * random())],
    ["correlated", (random, weight) => weight + 10 * random()],
    ["proportional", (_, weight) => 0.3 * weight],
    ["repeated", (_, weight) => Math.sqrt(weight)],
  ])("is that of a dynamic program with %s rewards", (_, reward) => {
    for (const n of [30, 100, 1000]) {
      const random = seeded(n);
      const weights = repeat(n, () => 10 + Math.floor(50 * random()));
      const rows = weights.map((weight) => [reward(random, weight), weight]);
      expectOptimum(rows, [7 * n + 0.5], dynamicProgram(rows, 7 * n));
    }
  });

  it.each([1e-9, 1e9])("is the same in units of %d", (unit) => {
    const [rows, capacity] = hard(1, 14, 2);
    const scaled = rows.map(([u, a, b]) => [u * unit, a * unit, b / unit]);
    expectOptimum(
      scaled,
      [capacity[0] * unit, capacity[1] / unit],
      unit * enumerate(rows, capacity),
    );
  });

  it.each([0, 1, 1e15])("is not moved by an order of 1e13 that pays %d", (reward) => {
    const [rows, capacity] = hard(2, 14, 2);
    expect(solve([[reward, 1e13, 1], ...rows], capacity)).toEqual(solve(rows, capacity));
  });

  it("is 0 with no orders, or with no capacity", () => {
    const zero = { incumbent: 0, bound: 0 };
    const relaxation = { value: 0, price: [0] };
    expect(solveInteger(allocateOrders(0, 1), Float64Array.of(1), relaxation, 1)).toEqual(zero);
    expect(solve([[1, 1e-9]], [0])).toEqual(zero);
  });

  it("is 0 where nothing fits, though the relaxation is rounded below 0", () => {
    const relaxation = { value: -1e-17, price: [1] };
    const result = solveInteger(toOrders([[1, 1]]), Float64Array.of(0), relaxation, 1);
    expect(result).toEqual({ incumbent: 0, bound: 0 });
  });

  it("buys stock at a loss where that pays", () => {
    const rows = repeat(3, (k) => [[-1, 2, 3][k], [-0.3, 0.1, 0.2][k]]);
    expect(solve(rows, [0])).toEqual({ incumbent: 4, bound: 4 });
  });

  it.each([
    [0.1, 0.3, 3],
    [1, 0.29 * 100, 29],
    [0.1, 0.3 - 1e-11, 2],
  ])("fits orders of %d into %d as the simulator does", (use, capacity, count) => {
    const rows = repeat(40, () => [1, use]);
    expect(solve(rows, [capacity])).toEqual({ incumbent: count, bound: count });
  });

  it("counts no solution that fits only within HiGHS's tolerance", () => {
    const rows = repeat(3, (k) => [[2, 3, 4][k], [0.3, 0.7, 0.95][k]]);
    expectBrackets(rows, [1 - 1e-10], 4, AMPLE);
  });

  it("is not cut off where amounts differ by about HiGHS's tolerance", () => {
    const rows = [
      [2.9999999361174705, 1.999999949882734],
      [3.0000001084407257, 0.9999999902877157],
      [0.9999999580710246, 0.9999999717487262],
      [4.000000017808162, 3.9999998735586373],
      [1.00000004252934, 0.9999999751873891],
      [4.000000198462986, 2.000000093557764],
      [3.000000065709325, 3.9999999935860657],
      [1.000000002480804, 2.999999921413087],
      [3.999999980304818, 0.9999999693453699],
    ];
    const capacity = [3.9999999935860657];
    expectBrackets(rows, capacity, enumerate(rows, capacity), AMPLE);
  });

  it("needs no HiGHS where the LP's solution is whole", () => {
    const rows = repeat(1000, (k) => [(k * 7) % 1000, 1]);
    dropHighs();
    expect(solve(rows, [2])).toEqual({ incumbent: 1997, bound: 1997 });
  });

  it("lies within the gap that one node leaves", () => {
    const [rows, capacity] = hard(3, 18, 4);
    const optimum = enumerate(rows, capacity);
    expect(expectBrackets(rows, capacity, optimum, 1)).toBeGreaterThan(0);
    expectOptimum(rows, capacity, optimum);
  });

  it("is nearly the LP's where thousands of orders tie", () => {
    const { rows, capacity } = instance("tied", 1, 5000, 3);
    const { incumbent, bound } = solve(rows, capacity, 200);
    expect(bound - incumbent).toBeLessThan(2);
  });

  it("does not depend on earlier calls, even where the search is cut short", async () => {
    const run = (seed) => solve(...hard(seed, 200, 5), 500);
    const results = [1, 2, 3].map(run);
    expect(results[2].bound).toBeGreaterThan(results[2].incumbent);
    dropHighs();
    await loadHighs();
    expect([3, 2, 1].map(run).reverse()).toEqual(results);
  });
});

describe("without a trustworthy answer", () => {
  function sabotage(run) {
    const model = highs().createModel();
    vi.spyOn(model, "run").mockImplementation(run);
    vi.spyOn(highs(), "createModel").mockReturnValue(model);
    return vi.spyOn(model, "dispose");
  }

  it("refuses a relaxation that a solution beats", () => {
    const relaxation = { value: 1, price: [0] };
    const call = () => solveInteger(toOrders([[2, 1]]), Float64Array.of(1), relaxation, 1);
    expect(call).toThrow(UnconfirmedError);
  });

  it("refuses an unexpected status, and frees the model", () => {
    const dispose = sabotage(() => ({ modelStatus: highs().constants.modelStatus.infeasible }));
    expect(() => solve(...hard(1, 14, 2))).toThrow(UnconfirmedError);
    expect(dispose).toHaveBeenCalledOnce();
  });

  it("takes an abort for a lack of memory, which is no failure of the study", async () => {
    sabotage(() => {
      throw new WebAssembly.RuntimeError("Aborted(). Build with -sASSERTIONS for more info.");
    });
    expect(() => solve(...hard(1, 14, 2))).toThrow(OutOfMemory);
    await loadHighs();
  });

  it("drops HiGHS after a trap", () => {
    sabotage(() => {
      throw new WebAssembly.RuntimeError("unreachable");
    });
    expect(() => solve(...hard(1, 14, 2))).toThrow(UnconfirmedError);
    expect(highs).toThrow(HighsNeeded);
  });
});

describe.runIf(DATA)("published answers, from the folder in REGRETLAB_DATA", () => {
  it("finds the integer optima of mknap1", () => {
    const tokens = readFileSync(`${DATA}/orlib/mknap1.txt`, "utf8").trim().split(/\s+/).map(Number);
    for (let left = tokens.shift(); left > 0; left--) {
      const [n, m, optimum] = tokens.splice(0, 3);
      const table = repeat(m + 1, () => tokens.splice(0, n));
      const rows = repeat(n, (k) => table.map((line) => line[k]));
      expectOptimum(rows, tokens.splice(0, m), optimum);
    }
    expect(tokens).toEqual([]);
  });
});
