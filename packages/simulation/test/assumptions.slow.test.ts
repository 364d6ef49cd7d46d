import { withHighs } from "@regretlab/lp";
import { expect, test } from "vitest";
import { buildFluidLp, checkAssumptions } from "../src/index.ts";
import { modelOf } from "./helpers.ts";

const SMOOTH = {
  resources: 2,
  capacity: "0.375 * n",
  consumption: "uniform(0.5, 1)",
  reward:
    "m * if(bernoulli(0.5 + 0.4 * sin(2 * pi * t)), sqrt(uniform(0, 1)), 1 - sqrt(uniform(0, 1)))",
};
const FLAT = { capacity: "0.25 * n", reward: "uniform(0, 1)" };
const SEASONAL = {
  resources: 2,
  capacity: "0.2 * n",
  consumption: "uniform(0, 1)",
  reward: "uniform(0, m * (1 + 0.5 * sin(2 * pi * t)))",
};
/** Each reward is uniform, and half of the time it is near the one before. */
const STICKY = {
  let: { u: "if(j > 1 && bernoulli(0.5), (previous(u, 0) + uniform(0, 0.01)) % 1, uniform(0, 1))" },
  reward: "u",
};
const TILT = "if(bernoulli(if(t > 0.3, 0.7, 0.3)), sqrt(uniform(0, 1)), 1 - sqrt(uniform(0, 1)))";

test.each([
  ["the smooth model", SMOOTH, [], "inside (0, 2)"],
  ["the seasonal model", SEASONAL, ["floor", "interior"], "no floor on [0, 3]"],
  ["heavy tails", { ...FLAT, reward: "lognormal(t, 1.5)" }, ["bounded", "floor"], "unbounded"],
  ["whole rewards", { ...FLAT, reward: "integer(1, 9)" }, ["continuous", "floor"], "discrete"],
  ["a density that fades", { ...FLAT, reward: "triangular(0, 0.5, 1)" }, ["floor"], "no floor"],
  ["sticky rewards", { ...FLAT, ...STICKY }, ["independent"], "a correlation of 0.4"],
  ["a sudden tilt", { ...FLAT, reward: TILT }, ["smooth"], "near t = 0.30"],
  [
    "dear weekends",
    { ...FLAT, n: 700, reward: TILT.replace("t > 0.3", "j % 7 < 2") },
    ["smooth"],
    "jump",
  ],
  [
    "a switch between equal draws",
    { ...FLAT, reward: "if(t > 0.5, uniform(0, 1), uniform(0, 1))" },
    [],
    "No jump",
  ],
  [
    "a narrow gap",
    { ...FLAT, let: { v: "uniform(0, 0.96)" }, reward: "v + 0.04 * (v > 0.48)" },
    ["floor"],
    "between 0.48 and",
  ],
  ["twin resources", { ...FLAT, resources: 2 }, ["rank", "binding"], "resource 2 is 0, or a comb"],
  ["spare stock", { ...SMOOTH, capacity: "[0.375, 2][i] * n" }, ["binding"], "Resource 2 does not"],
  ["tiny orders", { ...FLAT, consumption: "uniform(0, 1)" }, ["interior"], "runs from 0 to"],
  [
    "two extensions",
    { ...FLAT, arrivals: "1", sample: { reward: "1" } },
    ["count", "sample"],
    "random",
  ],
])("%s: what fails, and why", async (_, written, failing, words) => {
  const model = modelOf(written);
  const { price } = await withHighs(() => buildFluidLp(model, "orders", 1));
  const findings = checkAssumptions(model, {
    mean: price,
    error: price.map(() => 1e-3),
    isUnique: true,
  });
  expect(findings.filter(({ holds }) => !holds).map(({ check }) => check)).toEqual(failing);
  expect(findings.map(({ evidence }) => evidence).join()).toContain(words);
});
