import { describe, expect, test } from "vitest";
import { instanceOf, ordersOf, runTraced } from "./helpers.ts";
import { meeting, near, repeat, units } from "./policy-helpers.ts";

const column = ({ prices }, i) => prices.map((price) => price[i]);

describe("mirror-descent", () => {
  // d = (0.5, 1) and η = 0.5 × step. The second order is wanted but does not fit.
  const instance = instanceOf(
    [2, 4],
    [
      [9, 1, 0],
      [9, 2, 3],
      [0.1, 1, 1],
      [9, 1, 1],
    ],
  );

  test("entropy multiplies 1 / √m by exp(−η (d − a·wanted))", async () => {
    const trace = await runTraced(instance, "mirror-descent");
    const from = (logs) => near(logs.map((log) => Math.exp(log) / Math.SQRT2));
    expect(column(trace, 0)).toEqual(from([0, 0.25, 1, 0.75]));
    expect(column(trace, 1)).toEqual(from([0, -0.5, 0.5, 0]));
    expect(trace.decisions).toBe("1001");
  });

  test("scaled divides the step by d², and stops at 0", async () => {
    const trace = await runTraced(instance, "mirror-descent", { geometry: "scaled", step: 0.5 });
    expect(column(trace, 0)).toEqual(near([0, 0.5, 2, 1.5]));
    expect(column(trace, 1)).toEqual(near([0, 0, 0.5, 0.25]));
  });

  test.each([
    ["entropy", 1],
    ["scaled", 0],
  ])("%s leaves the price of a resource with no capacity at %d", async (geometry, first) => {
    const trace = await runTraced(instanceOf([0], units(5, 5, 5)), "mirror-descent", { geometry });
    expect(column(trace, 0)).toEqual([first, first, first]);
  });

  test("an entropy price comes back from underflow, and does not overflow", async () => {
    // Steps of −1000, +1000 and +1000.
    const rows = [[-1, 0], ...repeat(3, [1e9, 4000])];
    const trace = await runTraced(instanceOf([8000], rows), "mirror-descent");
    expect(column(trace, 0)).toEqual([1, 0, 1, Math.exp(300)]);
  });
});

describe("informed-descent", () => {
  // The fluid solution serves order 1, half of orders 2 and 3, which tie, and none of order 4.
  const rising = { n: 5, capacity: "4", consumption: "2", reward: "[3, 2, 2, 1, 1][j]" };
  const rows = [
    [5, 3],
    [5, 2],
    [0.5, 1],
    [5, 1],
    [1, 1],
  ];
  // With η = 0.5, the steps are half of 3 − 2, 2 − 1, 0 − 1 and 1 − 0.
  const options = { step: Math.sqrt(5) / 2 };
  const prices = near([0, 0.5, 1, 0.5, 1]);

  test("descends towards each order's planned use, in which ties count by their share", async () => {
    const trace = await runTraced(meeting(rising, rows), "informed-descent", options);
    expect(column(trace, 0)).toEqual(prices);
    expect(trace.decisions).toBe("10010");
  });

  test("plans by the forecast", async () => {
    const model = { ...rising, reward: "j", sample: { reward: rising.reward } };
    const trace = await runTraced(meeting(model, rows), "informed-descent", options);
    expect(column(trace, 0)).toEqual(prices);
  });

  test("with continuous rewards the plan is the chance of passing the fluid price", async () => {
    // The price is 0.8, which 0.2 of the early orders and 0.6 of the late ones pass.
    const model = { n: 4, capacity: "1.6", reward: "uniform(0, 1 + (t > 0.5))" };
    const trace = await runTraced(meeting(model, units(9, 9, 9, 9)), "informed-descent");
    expect(column(trace, 0)).toEqual([0, 0.4, 0.8, 1].map((p) => expect.closeTo(p, 3)));
  });

  test("under Poisson arrivals the plan goes by time, for one order", async () => {
    // 16 orders are expected, 12 of them late. Only those are served, each to a share of 1/4.
    const model = { n: 8, arrivals: "4 * t", capacity: "3", reward: "1 + (t > 0.5)" };
    const instance = meeting(model, units(9, 9, 9, 9), [0.1, 0.6, 0.9, 0.95]);
    const trace = await runTraced(instance, "informed-descent");
    expect(column(trace, 0)).toEqual(near([0, 1 / 4, 1.75 / 4, 2.5 / 4]));
  });
});

describe("exponential-pricing", () => {
  // At a price of 2 the sample's LP serves 1/3, 1, 0 and 1 of these. The mean |a| is 2.
  const sample = [
    [6, 3],
    [16, 2],
    [2, 2],
    [12, 1],
  ];
  const rows = [
    [9, 2],
    [1, 1],
    [9, 1],
    [2.1, 1],
  ];
  const from = (rate, ahead) => near(ahead.map((amount) => 2 * Math.exp(rate * amount)));

  test.each([1, 3])("follows use less plan, with step %d", async (step) => {
    // It has used 0, 2, 2 and 3 before each order, against a plan of 0, 1, 3 and 3.
    const trace = await runTraced(instanceOf([4], rows, sample), "exponential-pricing", { step });
    expect(column(trace, 0)).toEqual(from(step / 4, [0, 1, -1, 0]));
    expect(trace.decisions).toBe("1011");
  });

  test("with times, the plan holds the sample orders before the order's time", async () => {
    const paths = [ordersOf(rows, [2, 2.5, 2.6, 9]), ordersOf(sample, [1, 2, 3, 4])];
    const trace = await runTraced(instanceOf([4], ...paths), "exponential-pricing");
    expect(column(trace, 0)).toEqual(from(1 / 4, [0 - 1, 2 - 3, 2 - 3, 3 - 4]));
  });

  test("a price of 0 starts at its floor, unless the sample never uses the resource", async () => {
    // The floor is 0.01 × 6 / (2 × 3), and the rate 1 / (√4 × 3).
    const slack = [
      [8, 4, 0],
      [-4, -2, 0],
    ];
    const instance = instanceOf([100, 100], repeat(4, [9, 10, 1]), slack);
    const trace = await runTraced(instance, "exponential-pricing");
    const ahead = [0, 10, 20 - 4, 30 - 4];
    expect(column(trace, 0)).toEqual(near(ahead.map((amount) => 0.01 * Math.exp(amount / 6))));
    expect(column(trace, 1)).toEqual([0, 0, 0, 0]);
  });
});

describe("offline-to-online", () => {
  const tally = (values) => {
    const counts = new Map();
    for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
    return counts;
  };
  const expectEven = (counts, total) => {
    const share = 1 / counts.size;
    for (const count of counts.values()) {
      expect(Math.abs(count - total * share)).toBeLessThan(4 * Math.sqrt(total * share));
    }
  };

  test.each([
    ["reject", [0, 0.375, 0.625, 0.75]],
    ["accept", [0, 0.375, 0.75, 1.125]],
  ])("draws evenly from dual descent's prices on the sample, with ties: %s", async (ties, kept) => {
    // d = 1/4 and η = 1/2 go by n, not by the sample's length. The third sample order ties.
    const instance = instanceOf([256], repeat(1024, [1, 1]), repeat(4, [0.75, 1]));
    const trace = await runTraced(instance, "offline-to-online", { step: 16, ties });
    const counts = tally(column(trace, 0));
    expect([...counts.keys()].sort()).toEqual(kept);
    expectEven(counts, 1024);
  });

  test("meets the sample in each of its orders equally often", async () => {
    // With d = 0 and η = 1, the prices are the running sums of the consumptions.
    const sample = [1, 2, 4].map((amount) => [99, amount]);
    const instance = instanceOf([0], repeat(64, [1, 1]), sample);
    const seen = [];
    for (let replication = 1; replication <= 300; replication++) {
      const trace = await runTraced({ ...instance, replication }, "offline-to-online", { step: 8 });
      seen.push([...new Set(column(trace, 0))].sort().join(""));
    }
    const counts = tally(seen);
    expect([...counts.keys()].sort()).toEqual(["013", "015", "023", "026", "045", "046"]);
    expectEven(counts, 300);
  });
});
