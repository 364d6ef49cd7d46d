import { describe, expect, test } from "vitest";
import { draw, instanceOf, runTraced } from "./helpers.ts";
import { near, repeat, units } from "./policy-helpers.ts";

const UNIFORM = { reward: "uniform(0, 1)" };

/**
 * A solve is [orders seen, stock of their LP]. With consumption 1, the LP's lowest price is the
 * best reward that it does not serve in full.
 */
async function expectSolves(model, name, options, solves) {
  const instance = draw({ ...UNIFORM, ...model });
  const { rewards } = instance.orders;
  const learnt = solves.map(
    ([seen, stock]) => rewards.slice(0, seen).sort().reverse()[Math.floor(stock)] ?? 0,
  );
  const { prices, decisions } = await runTraced(instance, name, options);
  const [[first]] = solves;
  expect(decisions.slice(0, first)).toBe("0".repeat(first));
  expect(prices.slice(0, first).flat()).toEqual(repeat(first, Number.NaN));
  const expected = Array.from(rewards, (_, k) => learnt[solves.findLastIndex(([at]) => at <= k)]);
  expect(prices.slice(first).flat()).toEqual(near(expected.slice(first)));
}

describe("one-time-learning", () => {
  test.each([
    ["reject", "0000100111"],
    ["accept", "0000110111"],
  ])("a short run with ties: %s", async (ties, expected) => {
    // It rejects ⌈3.5⌉ orders. Their LP has 0.65 × 0.4 × 7 = 1.82 of stock, so its price is 6.
    const instance = instanceOf([7], units(4, 9, 6, 2, 7, 6, 5, 8, 6.5, 9));
    const { decisions } = await runTraced(instance, "one-time-learning", { epsilon: 0.35, ties });
    expect(decisions).toBe(expected);
  });

  test("learns once, at (1 − ε)(s / n) of the capacity", () =>
    expectSolves({ n: 1000, capacity: "500" }, "one-time-learning", {}, [[100, 45]]));

  test("rounding does not lengthen ⌈0.07 × 100⌉", () =>
    expectSolves({ capacity: "50" }, "one-time-learning", { epsilon: 0.07 }, [[7, 3.255]]));

  test("takes n to be the expected number of Poisson arrivals", () =>
    expectSolves({ n: 500, arrivals: "4 * t", capacity: "500" }, "one-time-learning", {}, [
      [100, 45],
    ]));
});

describe("dynamic-learning", () => {
  // 50 (1 − 0.1√10), 100 (1 − 0.1√5), 200 (1 − 0.1√2.5) and 400 (1 − 0.1√1.25).
  const solves = [
    [100, 34.19],
    [200, 77.64],
    [400, 168.38],
    [800, 355.28],
  ];

  test.each([{ n: 1000 }, { n: 500, arrivals: "4 * t" }])("learns at each doubling: %j", (model) =>
    expectSolves({ ...model, capacity: "500" }, "dynamic-learning", {}, solves),
  );
});

describe("geometric-learning", () => {
  test.each([
    [{ n: 2 }, [2]],
    [{ n: 100 }, [1, 3, 7, 13, 26, 51]],
    [{ n: 129 }, [1, 3, 6, 11, 20, 38, 70]],
    // In doubles, 1024^(3/10) is below 8.
    [{ n: 1024 }, [2, 4, 8, 16, 32, 64, 128, 256, 512]],
    [{ n: 100, arrivals: "1.005" }, [1, 3, 7, 13, 26, 52, 100]],
  ])("with %j it learns after orders %j, at the first stock per order", (model, ends) => {
    const capacity = model.arrivals ? "0.375 * 100.5" : "0.375 * n";
    const solves = ends.map((end) => [end, 0.375 * end]);
    return expectSolves({ ...model, capacity }, "geometric-learning", {}, solves);
  });
});

test.each(["one-time-learning", "dynamic-learning", "geometric-learning"])(
  "%s rejects a lone order, even one that returns stock",
  async (name) => {
    const { decisions } = await runTraced(instanceOf([1], [[5, -1]]), name, { ties: "accept" });
    expect(decisions).toBe("0");
  },
);
