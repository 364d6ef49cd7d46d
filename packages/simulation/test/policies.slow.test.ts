import { SOLVERS, withHighs } from "@regretlab/lp";
import { describe, expect, test } from "vitest";
import { POLICIES, policyOf, solveOffline } from "../src/index.ts";
import references from "./fixtures/decisions.json" with { type: "json" };
import { choice, draw, instanceOf, ordersOf, runTraced } from "./helpers.ts";
import { near, repeat, rowsOf, units } from "./policy-helpers.ts";

describe("stock", () => {
  const greedy = (capacity, rows, options) =>
    runTraced(instanceOf(capacity, rows), "greedy", options);

  test("three orders of 0.1 fit into 0.3 and leave exactly 0", async () => {
    const { decisions, stocks } = await greedy([0.3], repeat(4, [1, 0.1]));
    expect(decisions).toBe("1110");
    expect(stocks[2]).toEqual([0]);
  });

  test("0.29 * 100 holds 29 orders", async () => {
    expect((await greedy([0.29 * 100], repeat(40, [1, 1]))).reward).toBe(29);
  });

  test("100,000 orders of 0.1 do not drift", async () => {
    const { reward, stocks } = await greedy([10_000], repeat(100_001, [1, 0.1]));
    expect(reward).toBe(100_000);
    expect(stocks.at(-1)).toEqual([0]);
  });

  test.each([1e-30, 1, 1e30])("the tolerance is 1e-12 of a capacity of %d", async (capacity) => {
    const rows = [1 + 2e-12, 1 + 5e-13].map((share) => [1, capacity * share]);
    expect((await greedy([capacity], rows)).decisions).toBe("01");
  });

  test("orders within the tolerance cannot add up to more than it", async () => {
    expect((await greedy([1], [[1, 1], ...repeat(4, [1, 4e-13])])).decisions).toBe("11100");
  });

  test("an order fits only if every resource does, and else takes nothing", async () => {
    const rows = [
      [1, 1, 2],
      [1, 2, 1],
    ];
    const { decisions, stocks } = await greedy([2, 1], rows);
    expect(decisions).toBe("01");
    expect(stocks).toEqual([
      [2, 1],
      [0, 0],
    ]);
  });

  test("no capacity holds only what uses none, until stock is returned", async () => {
    const rows = [1e-300, 0, -0.3, 0.1, 0.1, 0.1, 0.1].map((amount) => [1, amount]);
    expect((await greedy([0], rows)).decisions).toBe("0111110");
  });
});

describe("ties", () => {
  test("greedy takes a reward of 0 only with accept, and a loss never", async () => {
    const instance = instanceOf([9], units(1e-300, 0, -1e-300));
    expect((await runTraced(instance, "greedy")).decisions).toBe("100");
    expect((await runTraced(instance, "greedy", { ties: "accept" })).decisions).toBe("110");
  });

  test.each([1e-20, 1, 1e20])("a tie is within 1e-9 × (|u| + |a|p) at a price of %d", async (p) => {
    const orders = units(...[-2.1e-9, -1.9e-9, 0, 1.9e-9, 2.1e-9].map((gap) => p * (1 + gap)));
    const instance = instanceOf([5], orders, repeat(9, [p, 1]));
    expect((await runTraced(instance, "sample-price")).decisions).toBe("00001");
    expect((await runTraced(instance, "sample-price", { ties: "accept" })).decisions).toBe("01111");
  });

  test("an order that returns stock is wanted at a loss below the stock's worth", async () => {
    const orders = [-1, -2, -3].map((reward) => [reward, -1]);
    const instance = instanceOf([1], orders, units(2, 2, 2));
    expect((await runTraced(instance, "sample-price")).decisions).toBe("100");
  });

  describe("split", () => {
    const tied = instanceOf([1000], repeat(4000, [3, 1]), repeat(4000, [3, 1]));
    const split = (instance) => runTraced(instance, "sample-price", { ties: "split" });

    test("spreads the stock over identical orders, and pays their true rewards", async () => {
      const { decisions, reward } = await split(tied);
      const taken = (part) => part.replaceAll("0", "").length;
      // Binomial(2000, 1/4) and the sample's own error give a standard deviation of 24.
      expect(Math.abs(taken(decisions.slice(0, 2000)) - 500)).toBeLessThan(96);
      expect(reward).toBe(3 * taken(decisions));
    });

    test.each([{ seed: 2 }, { replication: 2 }])("falls otherwise with %o", async (other) => {
      expect((await split({ ...tied, ...other })).decisions).not.toBe(
        (await split(tied)).decisions,
      );
    });

    test("changes no decision where nothing ties", async () => {
      const { capacity, orders, sample, policies } = references[1];
      const instance = instanceOf(capacity, orders, sample);
      for (const [name, { decisions }] of Object.entries(policies)) {
        expect((await runTraced(instance, name, { ties: "split" })).decisions).toBe(decisions);
      }
    });
  });
});

describe.each(SOLVERS)("with solver %s", (solver) => {
  const prices = async (instance, name, options = {}) =>
    (await runTraced(instance, name, options, solver)).prices.flat();

  test("the price is the lowest of the optimal ones", async () => {
    const instance = instanceOf([2], units(0), units(5, 9, 2, 1));
    expect(await prices(instance, "sample-price")).toEqual(near([2]));
    const twins = instanceOf([1, 1], [[0, 0, 0]], repeat(3, [4, 1, 1]));
    expect(await prices(twins, "sample-price")).toEqual(near([0, 4]));
  });

  test("rounding in the stock does not move the price", async () => {
    const sample = [4, 3, 2, 1].map((reward) => [reward, 0.1]);
    const instance = instanceOf([0.3], units(0), sample);
    expect(await prices(instance, "sample-price")).toEqual(near([10]));
  });

  // With no stock, the price is the highest reward among the sample orders still to come.
  describe("the sample orders still to come", () => {
    const falling = (count) => units(...Array.from({ length: count }, (_, k) => count - k));
    const highest = (orders, samples, options) =>
      prices(instanceOf([0], orders, ...samples), "single-sample", options);

    test("include the order's own", async () => {
      expect(await highest(falling(3), [falling(3)])).toEqual(near([3, 2, 1]));
    });

    test.each([
      [3, 10],
      [10, 3],
      [4, 8],
      [5, 1],
      [49, 98],
    ])("of %i orders and a sample of %i are those with k / N ≥ j / n", async (n, length) => {
      const sample = falling(length);
      const expected = falling(n).map(
        (_, j) => sample.find((_, k) => (k + 1) * n >= (j + 1) * length)[0],
      );
      expect(await highest(falling(n), [sample])).toEqual(near(expected));
    });

    const timed = ordersOf(falling(5), [0, 2, 2, 2.5, 9]);
    const timedSample = ordersOf(falling(4), [1, 2, 2, 3]);

    test("with times are those not before the order, which may be none", async () => {
      expect(await highest(timed, [timedSample])).toEqual(near([4, 3, 3, 1, 0]));
    });

    test("go by position unless both paths have times", async () => {
      expect(await highest(timed, [falling(4)])).toEqual(near([4, 3, 2, 1, 1]));
      expect(await highest(falling(5), [timedSample])).toEqual(near([4, 3, 2, 1, 1]));
    });

    test("of pooled paths with times go by time", async () => {
      const samples = [timedSample, ordersOf(units(7, 2, 0.5), [0.5, 2.5, 9])];
      expect(await highest(timed, samples, { samples: 2 })).toEqual(near([7, 3, 3, 2, 0.5]));
    });
  });

  describe("each price is that of a fresh LP", () => {
    const n = 40;
    const instance = draw({
      n,
      resources: 3,
      capacity: "0.1 * n * i",
      consumption: "uniform(-0.2, 1)",
      reward: "uniform(0, 1 + t)",
    });
    const priceOf = (rows, stock) =>
      withHighs(() => solveOffline(ordersOf(rows), Float64Array.from(stock), "highs").prices);

    async function expectRule(name, options, rule) {
      const { prices, stocks } = await runTraced(instance, name, options, solver);
      for (let j = 1; j <= n; j++) {
        const solved = j - ((j - 1) % options.every);
        const stock = stocks[solved - 2] ?? [...instance.capacity];
        expect(prices[j - 1], `order ${j}`).toEqual(near(await rule(solved, stock)));
      }
    }

    test.each([
      [1, 1],
      [7, 1],
      [1, 3],
      [4, 2],
      [1000, 1],
    ])("single-sample, every %i, samples %i", (every, samples) =>
      expectRule("single-sample", { every, samples }, (j, stock) => {
        const paths = Array.from({ length: samples }, (_, k) => rowsOf(instance.sample(k + 1)));
        const pooled = stock.map((amount) => amount * samples);
        return priceOf(
          paths.flatMap((rows) => rows.slice(j - 1)),
          pooled,
        );
      }),
    );

    test.each([1, 7, 1000])("ahdla, every %i", (every) =>
      expectRule("ahdla", { every }, (j, stock) => {
        if (j === 1) return [0, 0, 0];
        const scaled = stock.map((amount) => (amount * (j - 1)) / (n - j + 1));
        return priceOf(rowsOf(instance.orders).slice(0, j - 1), scaled);
      }),
    );
  });
});

test("pooled paths of unequal length and no times are refused", async () => {
  const instance = instanceOf([1], units(1, 2), units(1, 2), units(1));
  await expect(runTraced(instance, "single-sample", { samples: 2 })).rejects.toThrow(
    "unequal length",
  );
});

describe("dual-descent", () => {
  const instance = instanceOf([1], units(9, 9, 0, 9));

  test.each([
    [1, [0, 0.375, 0.75, 0.625]],
    [4, [0, 1.5, 3, 2.5]],
    [0, [0, 0, 0, 0]],
  ])("with step %d counts a wanted order that does not fit", async (step, expected) => {
    const { prices, decisions } = await runTraced(instance, "dual-descent", { step });
    expect(decisions).toBe("1000");
    expect(prices.flat()).toEqual(expected);
  });

  test("never lets a price fall below 0", async () => {
    const { prices } = await runTraced(instanceOf([1], units(0, 0, 9, 0)), "dual-descent");
    expect(prices.flat()).toEqual([0, 0, 0, 0.375]);
  });
});

test.each(references)("a change of units changes no LP-based decision: $name", async (data) => {
  for (const [money, ...factors] of [
    [1e-7, 1e6, 0.3, 1e-9],
    [7e8, 1 / 3, 1e11, 17],
  ]) {
    const amounts = (a) => a.map((amount, i) => amount * factors[i % factors.length]);
    const rows = (path) => path.map(([u, ...a]) => [u * money, ...amounts(a)]);
    const instance = instanceOf(amounts(data.capacity), rows(data.orders), rows(data.sample));
    for (const name of ["single-sample", "ahdla", "sample-price", "greedy"]) {
      expect((await runTraced(instance, name)).decisions, name).toBe(data.policies[name].decisions);
    }
  }
});

describe("options", () => {
  test("have their documented defaults", () => {
    expect(Object.fromEntries(POLICIES.map(({ name }) => [name, choice(name).options]))).toEqual({
      "single-sample": { samples: 1, every: 1, ties: "reject" },
      ahdla: { every: 1, ties: "reject" },
      "sample-price": { ties: "reject" },
      "dual-descent": { step: 1, ties: "reject" },
      greedy: { ties: "reject" },
      "population-price": { ties: "reject" },
      "fluid-resolve": { ties: "reject" },
      "one-time-learning": { epsilon: 0.1, ties: "reject" },
      "dynamic-learning": { epsilon: 0.1, ties: "reject" },
      "geometric-learning": { ties: "reject" },
      "mirror-descent": { geometry: "entropy", step: 1, ties: "reject" },
      "informed-descent": { step: 1, ties: "reject" },
      "bayes-selector": { ties: "reject" },
      "adaptive-allocation": { ties: "reject" },
      "exponential-pricing": { step: 1, ties: "reject" },
      "quantile-threshold": { ties: "reject" },
      "offline-to-online": { step: 1, ties: "reject" },
    });
  });

  test.each([
    ["single-sample", { samples: 0 }],
    ["single-sample", { samples: 1.5 }],
    ["ahdla", { every: 0 }],
    ["ahdla", { samples: 2 }],
    ["dual-descent", { step: -1 }],
    ["dual-descent", { step: Number.POSITIVE_INFINITY }],
    ["greedy", { ties: "random" }],
    ["one-time-learning", { epsilon: 0 }],
    ["dynamic-learning", { epsilon: 1 }],
    ["mirror-descent", { geometry: "euclid" }],
    ["quantile-threshold", { every: 0 }],
  ])("%s refuses %o", (name, options) => {
    expect(policyOf({ name }).options.safeParse(options).success).toBe(false);
  });
});
