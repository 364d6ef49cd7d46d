import { withHighs } from "@regretlab/lp";
import { describe, expect, test } from "vitest";
import {
  computeHorizon,
  isKink,
  lemmaPointsOf,
  pathPointsOf,
  solveFluidSample,
} from "../src/index.ts";
import { modelOf } from "./helpers.ts";

/** Solves the fluid LP over one quadrature sample. The command averages at least twelve. */
async function solve(written) {
  const model = modelOf(written);
  const { n } = computeHorizon(model);
  const m = model.capacity.length;
  const { value, metrics } = await withHighs(() => solveFluidSample(model, 1, 1));
  const row = (name, h = 0) => [...metrics[`theory.${name}`].subarray(h * m, (h + 1) * m)];
  return {
    value,
    price: row("price"),
    isUnique: !isKink(...metrics["theory.kink"]),
    path: pathPointsOf(n).map((j, h) => ({ j, delta: row("path", h) })),
    lemma: lemmaPointsOf(n).map((_, h) => row("lemma", h)),
  };
}

function expectNear(found, right, tolerance) {
  expect(Math.max(...found.flat().map((x) => Math.abs(x - right)))).toBeLessThan(tolerance);
}

describe.each([0, 2])("Example 1 with a shock of %i", (shock) => {
  test.each([10, 1000])("at n = %i it has its closed forms, and obeys Lemma 3(a)", async (n) => {
    const reward = `uniform(0, 1) + if(t > 0.5, ${shock}, 0)`;
    const { value, price, path, lemma } = await solve({ n, capacity: "n / 4", reward });
    expectNear([price, ...lemma], shock ? 2.5 : 0.75, 5e-4);
    expectNear([value / n], shock ? 2.75 / 4 : 0.875 / 4, 1e-6);
    const right = (j) => (shock ? Math.min(0.5, n / 4 / (n - j)) : 0.25);
    expectNear(
      path.map(({ j, delta }) => delta[0] - right(j)),
      0,
      5e-4,
    );
  });
});

test("rising rewards: the δ-path is the integral of what is still to be served", async () => {
  // With rewards t + uniform(0, 1) and price 1.25, order t is served with chance (t − 1/4)⁺.
  const n = 5000;
  const { price, path } = await solve({ n, capacity: "9 / 32 * n", reward: "t + uniform(0, 1)" });
  expectNear(price, 1.25, 5e-4);
  const right = (t) => (0.75 ** 2 - Math.max(0, t - 0.25) ** 2) / 2 / (1 - t);
  expectNear(
    path.map(({ j, delta }) => delta[0] - right(j / n)),
    0,
    1e-3,
  );
});

test.each([1, 2])("the smooth model with %i resources has its closed form", async (m) => {
  const { price, lemma } = await solve({
    n: 1000,
    resources: m,
    capacity: "0.375 * n",
    consumption: "uniform(0.5, 1)",
    reward:
      "m * if(bernoulli(0.5 + 0.4 * sin(2 * pi * t)), sqrt(uniform(0, 1)), 1 - sqrt(uniform(0, 1)))",
  });
  expectNear(price, 0.375 / (0.5625 + 1 / (48 * m)), m === 1 ? 5e-4 : 5e-3);
  expectNear(lemma, 0.375 / (0.5625 + 1 / (48 * m)), 0.02);
});

test("discrete draws are solved exactly, and a type that ties counts by its share", async () => {
  // Ten orders of 3 come late, and fifteen of the 90 orders of 1 fill the rest.
  const reward = "1 + 2 * bernoulli(if(t > 0.5, 0.2, 0))";
  const { value, price, path } = await solve({ n: 100, capacity: "25", reward });
  expect(price).toEqual([1]);
  expect(value).toBeCloseTo(45, 10);
  expect(path.find(({ j }) => j === 50).delta[0]).toBeCloseTo((10 + 40 / 6) / 50, 10);
});

test("a resource that does not bind keeps its spare stock on the δ-path", async () => {
  const { price, path } = await solve({ n: 100, capacity: "150", reward: "uniform(0, 1)" });
  expect(price).toEqual([0]);
  for (const { j, delta } of path) expect(delta[0]).toBeCloseTo((150 - j) / (100 - j), 9);
});

test("Poisson arrivals weigh each time by its rate", async () => {
  // Of 2n orders three quarters are late, and a third of those fit.
  const { value, price } = await solve({
    capacity: "n / 2",
    arrivals: "if(t > 0.5, 3, 1)",
    reward: "uniform(0, 1) + (t > 0.5)",
  });
  expectNear(price, 5 / 3, 5e-4);
  expectNear([value], 50 * (11 / 6), 0.01);
});

test("dependent orders count by their marginal distributions", async () => {
  // A stationary AR(1) is standard normal at every order.
  const { price } = await solve({
    n: 200,
    capacity: "n / 4",
    let: { x: "if(j == 1, 1, 0.6) * normal(0, 1) + 0.8 * previous(x, 0)" },
    reward: "5 + x",
  });
  expectNear(price, 5.67449, 0.02);
});

test("a path that keeps one regime for good does not stand for the model", async () => {
  const { price } = await solve({
    n: 50_000,
    capacity: "n / 10",
    let: { rich: "previous(rich, bernoulli(0.5))" },
    reward: "uniform(0, 1 + 9 * rich)",
  });
  // A single path would give 0.9 or 9.
  expectNear(price, 8, 0.7);
});

test("a jump between two Poisson arrivals is placed in time, not by the order", async () => {
  const written = { n: 10, capacity: "5.2", arrivals: "1", reward: "if(t > 0.45, 2, 1)" };
  const { price, value } = await solve(written);
  expect([price[0], value]).toEqual([2, expect.closeTo(10.4, 9)]);
});

test("a wrong forecast does not move the fluid price", async () => {
  const written = { capacity: "n / 4", reward: "uniform(0, 1)", sample: { reward: "7" } };
  expectNear((await solve(written)).price, 0.75, 5e-4);
});

const SHOCKED = "uniform(0, 1) + 2 * (t > 0.5)";

test.each([
  ["the stock ends in a gap between rewards", false, [1], { capacity: "50", reward: SHOCKED }],
  ["it ends just short of the gap", true, [2.02], { capacity: "49", reward: SHOCKED }],
  ["it ends with a type", false, [1], { capacity: "50", reward: "integer(1, 2)" }],
  ["it ends within a type", true, [2], { capacity: "49.99", reward: "integer(1, 2)" }],
  ["it just serves all, and all pay", false, [0], { capacity: "n", reward: "uniform(1, 2)" }],
  ["it just serves all, down to 0", true, [0], { capacity: "n", reward: "uniform(0, 1)" }],
  [
    "it serves 20 of 50,000",
    true,
    [0.9996],
    { n: 50_000, capacity: "20", reward: "uniform(0, 1)" },
  ],
  ["there is none", false, [1], { capacity: "0", reward: "uniform(0, 1)" }],
  [
    "two resources are twins",
    false,
    [0, 1.5],
    { resources: 2, capacity: "50", reward: "uniform(1, 2)" },
  ],
])("where %s, uniqueness is %s and the lowest price is %j", async (_, unique, lowest, written) => {
  const { isUnique, price } = await solve(written);
  expect(isUnique).toBe(unique);
  expectNear(
    price.map((entry, i) => entry - lowest[i]),
    0,
    5e-4,
  );
});
