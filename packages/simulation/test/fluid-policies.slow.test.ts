import { describe, expect, test } from "vitest";
import { draw, estimate, runTraced, simulate, zScore } from "./helpers.ts";
import { largestGap, meeting, near, repeat, stocksBefore, units } from "./policy-helpers.ts";

const sum = (xs) => xs.reduce((total, x) => total + x, 0);

// One resource and consumption 1. Order j's reward is uniform(0, tops[j − 1]).
const [N, CAPACITY] = [20, 5];
const passes = (price, top) => Math.max(0, 1 - price / top);

/** The lowest price at which these orders are expected to use no more than the stock. */
function priceOf(tops, stock) {
  let [low, high] = [0, Math.max(...tops)];
  while (high - low > 1e-12) {
    const price = (low + high) / 2;
    if (sum(tops.map((top) => passes(price, top))) > stock) low = price;
    else high = price;
  }
  return high;
}

/** The expected reward of quoting `priceAt(k, stock)` to order k + 1, by backward induction. */
function expectedReward(tops, priceAt) {
  const last = repeat(CAPACITY + 1, 0);
  const before = (values, top, k) =>
    values.map((value, stock) => {
      if (stock === 0) return 0;
      const price = priceAt(k, stock);
      return value + passes(price, top) * ((price + top) / 2 + values[stock - 1] - value);
    });
  return tops.reduceRight(before, last)[CAPACITY];
}

/** The sum of the best rewards is the integral over x of min(capacity, the number above x). */
function expectedOptimum(tops) {
  const width = Math.max(...tops) / 2000;
  const heights = Array.from({ length: 2000 }, (_, step) => {
    let chances = [1];
    for (const top of tops) {
      const p = passes((step + 0.5) * width, top);
      chances = [...chances, 0].map((chance, c) => chance * (1 - p) + (chances[c - 1] ?? 0) * p);
    }
    return sum(chances.map((chance, count) => chance * Math.min(CAPACITY, count)));
  });
  return sum(heights) * width;
}

test("the integral gives the offline optimum's closed form", () => {
  const closed = (CAPACITY * (2 * N - CAPACITY + 1)) / (2 * (N + 1));
  expect(expectedOptimum(repeat(N, 1))).toBeCloseTo(closed, 5);
});

describe.each([
  ["1", () => 1],
  ["1 + 2 * t", (t) => 1 + 2 * t],
])("rewards uniform(0, %s)", (text, topAt) => {
  const model = { n: N, capacity: `${CAPACITY}`, reward: `uniform(0, ${text})` };
  const tops = Array.from({ length: N }, (_, k) => topAt((k + 1) / N));
  const rules = {
    "population-price": () => priceOf(tops, CAPACITY),
    "fluid-resolve": (k, stock) => priceOf(tops.slice(k), stock),
  };

  test("the regrets are those of the dynamic program", async () => {
    const { regret } = await simulate(model, Object.keys(rules), 3000);
    const optimum = expectedOptimum(tops);
    for (const [name, rule] of Object.entries(rules)) {
      const mean = optimum - expectedReward(tops, rule);
      expect(Math.abs(zScore(regret[name], { mean }))).toBeLessThan(4);
      // The test has the power to see an error of a tenth.
      expect(4 * regret[name].se).toBeLessThan(0.1 * mean);
    }
  });

  test.each([
    ["population-price", 0.0005],
    ["fluid-resolve", 0.02],
  ])("%s quotes the exact price, within %d of the top reward", async (name, error) => {
    for (let replication = 1; replication <= 20; replication++) {
      const instance = draw(model, 1, replication);
      const trace = await runTraced(instance, name);
      const exact = stocksBefore(instance, trace).map((stock, k) => rules[name](k, stock));
      expect(largestGap(trace.prices.flat(), exact)).toBeLessThan(error * Math.max(...tops));
    }
  });
});

describe("under Poisson arrivals", () => {
  // 20 orders are expected, 20 (1 − t²) of them after t.
  const model = { n: 10, arrivals: "4 * t", capacity: "5", reward: "uniform(0, 1)" };

  test("population-price is for the expected total", async () => {
    expect((await runTraced(draw(model), "population-price")).prices[0][0]).toBeCloseTo(0.75, 3);
  });

  test("fluid-resolve spreads the stock over 1 + the arrivals expected after t", async () => {
    for (let replication = 1; replication <= 20; replication++) {
      const instance = draw(model, 1, replication);
      const trace = await runTraced(instance, "fluid-resolve");
      const exact = stocksBefore(instance, trace).map((stock, k) =>
        Math.max(0, 1 - stock / (1 + 20 * (1 - instance.orders.times[k] ** 2))),
      );
      expect(largestGap(trace.prices.flat(), exact)).toBeLessThan(0.02);
    }
  });
});

describe("with few types", () => {
  const model = { n: 6, capacity: "2", reward: "integer(1, 3)" };

  test.each([
    // 2 of each type are expected, so every price from 2 to 3 is optimal.
    ["population-price", "reject", "010010", [2, 2, 2, 2, 2, 2]],
    ["population-price", "accept", "110000", [2, 2, 2, 2, 2, 2]],
    // With 1 left, 4/3, 1, 2/3 and 1/3 of each type are expected.
    ["fluid-resolve", "reject", "010010", [2, 2, 3, 2, 2, 3]],
    ["fluid-resolve", "accept", "110000", [2, 3, 3, 3, 3, 3]],
  ])("%s with ties: %s quotes the lowest price", async (name, ties, decisions, prices) => {
    const trace = await runTraced(meeting(model, units(2, 3, 2, 2, 3, 3)), name, { ties });
    expect(trace.decisions).toBe(decisions);
    expect(trace.prices.flat()).toEqual(near(prices));
  });

  test.each(["population-price", "fluid-resolve"])(
    "%s with ties: split wants the share of a tied type that the fluid LP serves",
    async (name) => {
      // The LP serves all of type 3 and 0.2 of type 2.
      const instance = meeting({ ...model, capacity: "2.4" }, units(2));
      const accepted = [];
      for (let replication = 1; replication <= 500; replication++) {
        const { decisions } = await runTraced({ ...instance, replication }, name, {
          ties: "split",
        });
        accepted.push(Number(decisions));
      }
      expect(Math.abs(zScore(estimate(accepted), { mean: 0.2 }))).toBeLessThan(4);
    },
  );
});
