import { withHighs } from "@regretlab/lp";
import { describe, expect, test } from "vitest";
import {
  compileMetric,
  createInstanceSampler,
  POLICIES,
  regretOf,
  replicate,
} from "../src/index.ts";
import { choice, draw, instanceOf, modelOf, runTraced } from "./helpers.ts";

const UNIFORM = { n: 40, capacity: "10", reward: "uniform(0, 1)" };
const measure = async (model, name, options) =>
  (await runTraced(draw(model), name, options)).metrics;

test("greedy accepts the first orders, and is out of stock at the next", async () => {
  expect(await measure(UNIFORM, "greedy")).toEqual({
    accepted: 10,
    leftover: 0,
    stockout: 11,
    ties: 0,
    tiedReward: 0,
    solves: 0,
    violation: 0,
  });
  expect(await measure({ ...UNIFORM, capacity: "50" }, "greedy")).toMatchObject({
    accepted: 40,
    leftover: 0.2,
    stockout: 41,
  });
});

test("leftover averages the resources that had any capacity", async () => {
  const instance = instanceOf([4, 0, 10], [[1, 1, 0, 5]]);
  expect((await runTraced(instance, "greedy")).metrics.leftover).toBe((0.75 + 0.5) / 2);
});

test("an order that pays nothing and uses nothing is neither accepted nor a tie", async () => {
  const instance = instanceOf(
    [4],
    [
      [0, 0],
      [0, 1],
      [2, 1],
    ],
  );
  expect((await runTraced(instance, "greedy", { ties: "accept" })).metrics).toMatchObject({
    accepted: 2,
    ties: 1,
    tiedReward: 0,
  });
});

test.each([
  ["single-sample", {}, 40],
  ["single-sample", { every: 7 }, 6],
  ["ahdla", {}, 39],
  ["ahdla", { every: 10 }, 3],
  ["sample-price", {}, 1],
  ["population-price", {}, 1],
  ["fluid-resolve", {}, 40],
  ["informed-descent", {}, 1],
  ["exponential-pricing", {}, 1],
  ["one-time-learning", {}, 1],
  // After orders 4, 8, 16 and 32.
  ["dynamic-learning", {}, 4],
  // After orders 1, 3, 6, 11 and 21.
  ["geometric-learning", {}, 5],
  ["bayes-selector", {}, 40],
  ["adaptive-allocation", {}, 39],
  ["quantile-threshold", {}, 1],
  ["quantile-threshold", { every: 15 }, 3],
  ["dual-descent", {}, 0],
  ["mirror-descent", {}, 0],
  ["offline-to-online", {}, 0],
])("%s with %j asks for %i solves in 40 orders", async (name, options, solves) => {
  expect((await measure({ ...UNIFORM, reward: "integer(1, 4)" }, name, options)).solves).toBe(
    solves,
  );
});

describe("where every order ties with the price", () => {
  const model = { ...UNIFORM, reward: "3" };

  test("the default rule rejects them all", async () => {
    expect(await measure(model, "population-price")).toMatchObject({
      accepted: 0,
      ties: 40,
      tiedReward: 120,
    });
  });

  test("the rule decides only those that fit", async () => {
    expect(await measure(model, "population-price", { ties: "accept" })).toMatchObject({
      accepted: 10,
      ties: 10,
      stockout: 11,
    });
  });

  test.each(["population-price", "single-sample"])(
    "%s counts the ties that it splits",
    async (name) => {
      const { decisions, metrics } = await runTraced(draw(model), name, { ties: "split" });
      const fitting = metrics.accepted < 10 ? 40 : decisions.lastIndexOf("1") + 1;
      // The price of single-sample is 0 where the stock covers all the orders left.
      expect(metrics.ties).toBeLessThanOrEqual(fitting);
      expect(metrics.ties).toBeGreaterThanOrEqual(
        name === "single-sample" ? fitting - 10 : fitting,
      );
    },
  );

  test("a policy with a rule of its own leaves nothing to the tie rule", async () => {
    expect(await measure(model, "bayes-selector")).toMatchObject({ accepted: 10, ties: 0 });
  });
});

// runTraced also plays with skipped solves, and compares the metrics.
test.each(["reject", "split"])("skipping solves changes no metric, with ties: %s", async (ties) => {
  for (const consumption of ["uniform(0, 2)", "integer(0, 2)"]) {
    for (const overspend of [undefined, true]) {
      const model = {
        n: 800,
        resources: 3,
        capacity: "n / 5",
        consumption,
        reward: "integer(1, 9)",
        overspend,
      };
      for (const name of ["single-sample", "ahdla"]) {
        const { decisions, metrics } = await runTraced(draw(model), name, { ties });
        expect(metrics.accepted).toBe(decisions.replaceAll("0", "").length);
      }
    }
  }
});

describe("under overspend", () => {
  test("greedy takes every order, and its regret is negative", async () => {
    const model = { n: 10, resources: 2, capacity: "[7, 6][i]", reward: "j", overspend: true };
    const [{ offline, reward, metrics }] = await withHighs(() =>
      replicate(() => draw(model), [choice("greedy")], "auto"),
    );
    expect(metrics).toMatchObject({ accepted: 10, stockout: 7, leftover: 0, violation: 5 });
    expect(regretOf(offline, reward, true)).toBe(45 - 55);
  });

  test("three orders of 0.1 do not violate a capacity of 0.3", async () => {
    const model = { n: 3, capacity: "0.3", consumption: "0.1", overspend: true };
    expect(await measure(model, "greedy")).toMatchObject({ violation: 0, stockout: 4 });
  });

  test("stock that is given back first repays the overdraft", async () => {
    const model = { n: 3, capacity: "1", consumption: "[4, -2, -2][j]", overspend: true };
    const { stocks, metrics } = await runTraced(draw(model), "greedy");
    expect([stocks.flat(), metrics.violation]).toEqual([[0, 0, 1], 0]);
  });

  test("every policy stays within the bound of weak duality", async () => {
    const model = {
      n: 60,
      resources: 2,
      capacity: "9",
      consumption: "integer(0, 2)",
      reward: "integer(1, 9)",
    };
    const instances = createInstanceSampler(modelOf({ ...model, overspend: true }), 1);
    const policies = POLICIES.map(({ name }) => choice(name));
    const results = await withHighs(() =>
      [1, 2, 3].flatMap((r) => replicate(() => instances(r), policies, "auto")),
    );
    expect(results.filter(({ failure }) => failure)).toEqual([]);
    expect(results.some(({ offline, reward }) => reward > offline)).toBe(true);
  });
});

test("a metric's formula reads metrics and numbers, and has no value where it has no meaning", () => {
  const columns = { x: Float64Array.of(1, 2, 3, Number.NaN) };
  const formula = compileMetric("[10, 20][x] / n", new Map([["n", 5]]));
  expect([...formula((name) => columns[name], 4)]).toEqual([2, 4, Number.NaN, Number.NaN]);
});
