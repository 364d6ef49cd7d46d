import { withHighs } from "@regretlab/lp";
import { describe, expect, test } from "vitest";
import {
  checkpointsOf,
  createInstanceSampler,
  POLICIES,
  replicate,
  solveOffline,
} from "../src/index.ts";
import { choice, estimate, modelOf, ordersOf, runTraced, zScore } from "./helpers.ts";

const FLAT = { capacity: "0.25 * n", reward: "uniform(0, 1)" };
const dot = (x, y) => x.reduce((sum, entry, i) => sum + entry * y[i], 0);

async function trace(instance, name, theory = {}) {
  const [result] = await withHighs(() =>
    replicate(() => instance, [choice(name)], "auto", { theory }),
  );
  expect(result.failure).toBeUndefined();
  const { n } = instance.horizon;
  const get = (part, h = 0) => result.metrics[`theory.${part}`][h];
  return { ...result, total: (part) => get(part, checkpointsOf(n).length), get };
}

test("checkpoints start at 0, end at the last order, and grow denser", () => {
  expect(checkpointsOf(1)).toEqual([0]);
  const points = checkpointsOf(1e6);
  expect([points[0], ...points.slice(-3)]).toEqual([0, 999_997, 999_998, 999_999]);
  expect(points.filter((j) => j >= 999_000).length).toBeGreaterThan(points.length / 3);
});

test("greedy on four orders, worked out step by step", async () => {
  const orders = ordersOf([0.2, 0.5, 0.9, 0.7].map((reward) => [reward, 1]));
  const instance = {
    ...createInstanceSampler(modelOf({ ...FLAT, n: 4, capacity: "2" }), 1)(1),
    orders,
  };
  const { offline, reward, total, get } = await trace(instance, "greedy", { radius: 0.3 });
  expect(offline - reward).toBeCloseTo(0.9, 12);
  // The offline price is 0.5.
  expect(total("wrongAcceptances")).toBeCloseTo(0.3, 12);
  expect(total("wrongRejections")).toBeCloseTo(0.4 + 0.2, 12);
  expect(get("leftOver")).toBe(0);
  // Hindsight prices of the later orders at the stock left: 0.7, 0.9, 0.7.
  expect(total("myopic")).toBeCloseTo(0.5 + 0.4 + 0.2, 12);
  // δ is 1/2, and d is 1/3 and then 0.
  expect([get("afterBall"), get("afterStock")]).toEqual([2, 2]);
  // The fluid price is 1 − d, and greedy's is 0.
  for (const [h, d] of [1 / 2, 1 / 3].entries()) {
    expect(Math.sqrt(get("distance", h))).toBeCloseTo(1 - d, 1);
  }
});

const MODELS = {
  "continuous orders": { consumption: "uniform(-0.3, 1)", reward: "uniform(-0.2, 1 + t)" },
  "tied types": { consumption: "integer(0, 2)", reward: "integer(0, 3)" },
  "Poisson types": { consumption: "integer(0, 1)", reward: "integer(1, 3)", arrivals: "2 * t" },
};

describe.each(Object.entries(MODELS))("on %s", (kind, written) => {
  const draw = createInstanceSampler(
    modelOf({ ...written, n: 25, resources: 2, capacity: "0.2 * n" }),
    1,
  );
  const served = POLICIES.filter(({ needsFew }) => !needsFew || kind.endsWith("types"));

  test.each(served)("$name's regret is its parts, and under its myopic bound", async ({ name }) => {
    for (let replication = 1; replication <= 4; replication++) {
      const instance = draw(replication);
      const { orders, capacity } = instance;
      const rows = Array.from(orders.rewards, (u, k) => [
        u,
        ...orders.consumption.subarray(2 * k, 2 * k + 2),
      ]);
      const { decisions, stocks, reward } = await runTraced(instance, name);
      const solve = (from, stock) =>
        withHighs(() =>
          solveOffline(ordersOf(rows.slice(from)), Float64Array.from(stock), "highs"),
        );
      const lossAt = (k, price) => {
        const margin = rows[k][0] - dot(rows[k].slice(1), price);
        return margin * (Number(margin > 0) - Number(decisions[k]));
      };
      const { value, prices } = await solve(0, capacity);
      const last = rows.length - 1;
      const wrong = { 0: 0, 1: 0 };
      let myopic = (await solve(last, stocks[last - 1])).value - rows[last][0] * decisions[last];
      for (let k = 0; k <= last; k++) {
        wrong[decisions[k]] += lossAt(k, prices);
        // HiGHS is slow, so one path of each policy has it.
        if (k < last && replication === 1)
          myopic += lossAt(k, (await solve(k + 1, stocks[k])).prices);
      }

      const { total, get, reward: traced } = await trace(instance, name);
      expect(traced).toBe(reward);
      expect(total("wrongAcceptances")).toBeCloseTo(wrong[1], 9);
      expect(total("wrongRejections")).toBeCloseTo(wrong[0], 9);
      expect(wrong[0] + wrong[1] + get("leftOver")).toBeCloseTo(value - reward, 9);
      expect(total("myopic")).toBeGreaterThan(value - reward - 1e-9);
      if (replication === 1) expect(total("myopic")).toBeCloseTo(myopic, 9);
    }
  });
});

test("Algorithm 1's first price is an order statistic, so its squared distance is known", async () => {
  // The 26th largest of 100 uniforms is beta(75, 26).
  const right = (75 * 26) / (101 * 101 * 102) + (75 / 101 - 0.75) ** 2;
  const draw = createInstanceSampler(modelOf(FLAT), 1);
  const distances = [];
  for (let r = 1; r <= 1000; r++) {
    distances.push((await trace(draw(r), "single-sample")).get("distance"));
  }
  expect(Math.abs(zScore(estimate(distances), { mean: right }))).toBeLessThan(4);
});

test("greedy leaves the ball, and runs out, when arithmetic says", async () => {
  // d − δ = (25 − j) / (100 − j) − 1/4 passes −0.1 at j = 12.
  const { get } = await trace(createInstanceSampler(modelOf(FLAT), 1)(1), "greedy", {
    radius: 0.1,
  });
  expect([get("afterBall"), get("afterStock")]).toEqual([88, 75]);
});

test("a Poisson path with no order has no regret", async () => {
  const draw = createInstanceSampler(modelOf({ ...FLAT, n: 1, arrivals: "0.01" }), 1);
  expect(draw(1).orders.count).toBe(0);
  const { total, get } = await trace(draw(1), "single-sample");
  expect([total("myopic"), get("leftOver"), get("afterBall")]).toEqual([0, 0, 0]);
});
