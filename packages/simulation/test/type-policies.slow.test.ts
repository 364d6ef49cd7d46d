import { describe, expect, test } from "vitest";
import { policyOf, whyModelUnsupported } from "../src/index.ts";
import { draw, instanceOf, modelOf, runTraced, simulate } from "./helpers.ts";
import { choicesOf, meeting, near, repeat, stocksBefore, units } from "./policy-helpers.ts";

/** Simulates replications with consumption 1, and holds each decision to `isWanted(k, stock)`. */
async function expectRule(model, name, options, ruleFor) {
  for (let replication = 1; replication <= 15; replication++) {
    const instance = draw(model, 1, replication);
    const isWanted = ruleFor(instance);
    const trace = await runTraced(instance, name, options);
    const expected = stocksBefore(instance, trace).map((b, k) => Number(isWanted(k, b) && b >= 1));
    expect(trace.decisions).toBe(expected.join(""));
  }
}

/** Rewards are 1, 2 or 3. The LP serves them from the top. */
const THREE = { n: 30, capacity: "12", reward: "integer(1, 3)" };
const POISSON = { ...THREE, n: 15, arrivals: "4 * t" };
const leftAt = ({ orders }, k) => (orders.times ? 1 + 30 * (1 - orders.times[k] ** 2) : 30 - k);

describe("bayes-selector", () => {
  test("wants a type that is served by exactly half, and not by less", async () => {
    // D is (2, 2), (1.5, 1.5), (1, 1), (0.5, 0.5), so y₁ / D₁ is 1/2, 1/3, 1, 1.
    const model = { n: 4, capacity: "3", reward: "integer(1, 2)" };
    const { decisions, prices } = await runTraced(
      meeting(model, units(1, 1, 1, 1)),
      "bayes-selector",
    );
    expect(decisions).toBe("1011");
    expect(prices.flat()).toEqual(near([1, 1, 0, 0]));
  });

  test.each([THREE, POISSON])("follows its rule on %j", (model) =>
    expectRule(model, "bayes-selector", {}, (instance) => (k, stock) => {
      const expected = leftAt(instance, k) / 3;
      return stock - (3 - instance.orders.rewards[k]) * expected >= expected / 2 - 1e-9;
    }),
  );

  test("counts on the orders to come, and not on those past", async () => {
    const model = { n: 6, capacity: "3", reward: "[3, 1, 1, 2, 2, 1][j]" };
    expect((await runTraced(draw(model), "bayes-selector")).decisions).toBe("100110");
  });

  test("a type that the model lacks goes by the price", async () => {
    const instance = meeting({ ...THREE, n: 3, capacity: "1.2" }, units(1.9, 2.1, 3));
    expect((await runTraced(instance, "bayes-selector")).decisions).toBe("010");
  });

  test("its regret stays flat in n, where a constant price's grows as √n", async () => {
    const at = async (n, replications) => {
      const names = ["bayes-selector", "population-price"];
      const { regret } = await simulate({ ...THREE, n, capacity: "n / 3" }, names, replications);
      return names.map((name) => regret[name]);
    };
    const [[small, smallConstant], [large, largeConstant]] = [
      await at(60, 400),
      await at(960, 200),
    ];
    expect(Math.abs(large.mean - small.mean)).toBeLessThan(4 * Math.hypot(large.se, small.se));
    expect(large.mean + 4 * large.se).toBeLessThan(1);
    expect(largeConstant.mean / smallConstant.mean).toBeGreaterThan(3);
  });
});

describe("adaptive-allocation", () => {
  test("wants the first order, and a new type if it passes the LP's price", async () => {
    // The LPs have stock 2/4, 2 × 2/3, 3 × 1/2 and 4 × 1/1 for the orders seen.
    const instance = instanceOf([3], units(5, 4, 4.5, 3, 2));
    const { decisions, prices } = await runTraced(instance, "adaptive-allocation");
    expect(prices.flat()).toEqual(near([0, 5, 4, 4.5, 0]));
    expect(decisions).toBe("10101");
    expect((await runTraced(instanceOf([1], units(-1)), "adaptive-allocation")).decisions).toBe(
      "1",
    );
  });

  test.each([
    [THREE, "reject"],
    [THREE, "accept"],
    [POISSON, "reject"],
  ])("wants a type with the chance that the LP gives it: %j, ties: %s", (model, ties) =>
    expectRule(model, "adaptive-allocation", { ties }, (instance) => {
      const choices = choicesOf(instance);
      return (k, stock) => {
        const chance = choices.uniform();
        if (k === 0) return true;
        const [seen, u] = [instance.orders.rewards.slice(0, k), instance.orders.rewards[k]];
        const frequency = (test) => seen.filter(test).length / k;
        const spare = stock / leftAt(instance, k) - frequency((other) => other > u);
        const own = frequency((other) => other === u);
        return own > 0 ? chance < spare / own : spare > -1e-12;
      };
    }),
  );

  test("ties: split does not make each order a type of its own", async () => {
    const decisions = async (ties) =>
      (await runTraced(draw(THREE), "adaptive-allocation", { ties })).decisions;
    expect(await decisions("split")).toBe(await decisions("reject"));
  });
});

describe("quantile-threshold", () => {
  const decisionsOn = async (capacity, rows, sample, options) =>
    (await runTraced(instanceOf(capacity, rows, sample), "quantile-threshold", options)).decisions;

  test("each type has its own threshold, and an absent type goes by the price", async () => {
    // The LP serves 9 and 7 of size 1, and 20 and half of 8 of size 2. Its price is 4.
    const sample = [...units(9, 7, 3, 1), [20, 2], [8, 2], [2, 2]];
    const wants = (row) => decisionsOn([5], [row], sample);
    for (const [threshold, size] of [
      [7, 1],
      [8, 2],
      [12, 3],
    ]) {
      expect(await wants([threshold + 0.1, size])).toBe("1");
      expect(await wants([threshold - 0.1, size])).toBe("0");
    }
  });

  test("below a sample that is served in full, an order must still be worth taking", async () => {
    expect(await decisionsOn([9], units(0.1, -0.1, 0), units(5, 6))).toBe("100");
    expect(await decisionsOn([9], units(0), units(5, 6), { ties: "accept" })).toBe("1");
    // Stock is worth 5 here, so an order may return it at a loss of less.
    const sample = [[-1, -1], ...units(5, 5, 5)];
    const returns = [-6, -2].map((reward) => [reward, -1]);
    expect(await decisionsOn([1], returns, sample)).toBe("01");
  });

  test.each(["reject", "split"])("a share may end within equals, with ties: %s", async (ties) => {
    const [rows, sample] = [repeat(1000, [1, 1]), repeat(4000, [1, 1])];
    const accepted = (await decisionsOn([1000], rows, sample, { ties })).replaceAll("0", "");
    expect(Math.abs(accepted.length - 250)).toBeLessThan(4 * Math.sqrt(1000 * 0.25 * 0.75));
  });

  test.each([
    [THREE, undefined],
    [THREE, 1],
    [{ ...THREE, reward: "uniform(0, 1)" }, 4],
    [POISSON, 1],
  ])("follows its rule on %j, with every: %s", (model, every) =>
    expectRule(model, "quantile-threshold", { every }, (instance) => {
      const choices = choicesOf(instance);
      const [{ orders }, sample] = [instance, instance.sample(1)];
      let [rewards, served] = [[], 0];
      return (k, stock) => {
        const isToCome = (_, h) => (orders.times ? sample.times[h] >= orders.times[k] : h >= k);
        if (every ? k % every === 0 : k === 0) {
          [rewards, served] = [every ? sample.rewards.filter(isToCome) : sample.rewards, stock];
        }
        const above = rewards.filter((other) => other > orders.rewards[k]).length;
        const equal = rewards.filter((other) => other === orders.rewards[k]).length;
        return above + choices.uniform() * equal < served || served >= rewards.length;
      };
    }),
  );
});

test.each([
  ["bayes-selector", {}],
  ["adaptive-allocation", {}],
  ["quantile-threshold", {}],
  ["quantile-threshold", { every: 1 }],
])("a change of units changes no decision of %s %j", async (name, options) => {
  const models = [1, 0.1, 70_000 / 3].map((unit) => ({
    ...THREE,
    n: 40,
    resources: 2,
    capacity: `12 * ${unit}`,
    consumption: `integer(0, 2) * ${unit}`,
  }));
  for (let replication = 1; replication <= 20; replication++) {
    const decisions = new Set();
    for (const model of models) {
      decisions.add((await runTraced(draw(model, 1, replication), name, options)).decisions);
    }
    expect(decisions.size).toBe(1);
  }
});

test.each([
  ["bayes-selector", { reward: "uniform(0, 1)" }, {}],
  ["adaptive-allocation", { reward: "uniform(0, 1)" }, { sample: { reward: "uniform(0, 1)" } }],
  ["quantile-threshold", { consumption: "uniform(0, 1)" }, { reward: "uniform(0, 1)" }],
])("%s says beforehand that it cannot serve %j", (name, unserved, served) => {
  const why = (model) => whyModelUnsupported(policyOf({ name }), modelOf(model));
  expect(why(unserved)).toMatch(`${name} needs finitely many`);
  expect(why(served)).toBeUndefined();
});
