import { hash } from "node:crypto";
import { expect, test } from "vitest";
import { DRAWS } from "../src/formula/distributions.ts";
import { FUNCTIONS } from "../src/formula/functions.ts";
import { POLICIES, policyOf, RESULT_VERSION, whyModelUnsupported } from "../src/index.ts";
import { draw, runTraced } from "./helpers.ts";

// Stored results are reused while RESULT_VERSION stays the same, on any version of Node. These
// hashes say nothing of what is right: they fail when a bit of a result changes. If that is
// meant, raise RESULT_VERSION and pin the new hashes with it. If only one version of Node fails,
// find the built-in function that differs and replace it. A new draw or policy only adds a line.
const PINNED_VERSION = 2;

const PATHS = {
  "uniform(-1, 3)": "49902b2889be",
  "normal(2, 3)": "b6839aec78bd",
  "truncnormal(20 * t, 1, 0, 4) + truncnormal(0, 1, 20 * t, 30)": "b48a166ea8a7",
  "lognormal(t, 0.5)": "c7f6951e7236",
  "exponential(4)": "99c2f7859593",
  "beta(5 * t, 0.5) + beta(0.1 + j % 7, 100 * t)": "b9ddd5efedb6",
  "gamma(3 * t, 2) + gamma(j, 1 / j)": "817327880d39",
  "pareto(2, 1 + t)": "35f8c29d41c2",
  "triangular(0, t, 1)": "ab44ef2eb336",
  "bernoulli(t) + integer(-5, j) + categorical([1, t, 3])": "029433439f2e",
  "uniform(0, 9)^normal(0, 2)": "455f8c4271dd",
  "exp(normal(0, 9))": "4075ace7fe3c",
  "log(uniform(0, j))": "a937d8e252bb",
  "sin(normal(0, j))": "33dcd80e18fc",
  "cos(normal(0, j))": "68ef29f069ac",
  "dot([x, t, 1], [normal(0, 1), j, x])": "6e56f2803ba1",
  "sqrt(abs(x)) + floor(x) + ceil(x) / round(3 + j % 4)": "d92eb73f4356",
  "if(x > 0 && !(t <= 0.5) || j == 3, min(x, t), max(x, t)) + clamp(x, -1, sum([t, 1]))":
    "982c20ddbab2",
};

const REWARDS = {
  "single-sample": "cccafce438c8",
  ahdla: "ec331a389ad8",
  "sample-price": "f52c059ded95",
  "dual-descent": "bea047ba0d56",
  greedy: "169fd865cf51",
  "population-price": "2836802bc81c",
  "fluid-resolve": "ef6025ad9671",
  "one-time-learning": "a081da9128e6",
  "dynamic-learning": "8acfef597506",
  "geometric-learning": "59f9bbeb7348",
  "mirror-descent": "5246e2a859a9",
  "informed-descent": "55fcee8e4666",
  "bayes-selector": "7637e6108ebb",
  "adaptive-allocation": "799f5d84fa03",
  "exponential-pricing": "0cd4a8479c19",
  "quantile-threshold": "3820acab3b91",
  "offline-to-online": "732bb4aa5405",
};

const digest = (numbers) => hash("sha256", numbers.join(" ")).slice(0, 12);

test("the hashes are this version's, and cover every draw, function and policy", () => {
  expect(RESULT_VERSION).toBe(PINNED_VERSION);
  const used = new Set(Object.keys(PATHS).flatMap((text) => text.match(/\w+(?=\()/g)));
  expect([...DRAWS.keys(), ...FUNCTIONS.keys()].filter((name) => !used.has(name))).toEqual([]);
  expect(Object.keys(REWARDS)).toEqual(POLICIES.map(({ name }) => name));
});

test.each(Object.entries(PATHS))("paths of %s keep their bits", (formula, pinned) => {
  const instance = draw({
    n: 500,
    resources: 2,
    let: { x: "0.5 * previous(x, 0) + normal(0, 1)" },
    consumption: formula,
    reward: formula,
  });
  const paths = [instance.orders, instance.sample(1), instance.sample(2)];
  const numbers = paths.flatMap(({ rewards, consumption }) => [...rewards, ...consumption]);
  expect(digest(numbers)).toBe(pinned);
});

test.each(Object.entries(REWARDS))("the rewards of %s keep their bits", async (name, pinned) => {
  const models = [
    { consumption: "uniform(-0.2, 1)", reward: "uniform(0, m * (1 + 0.5 * sin(2 * pi * t)))" },
    { consumption: "integer(0, 2)", reward: "integer(0, 5) / 3" },
  ];
  const policy = policyOf({ name });
  const variants = [
    {},
    { ties: "accept" },
    { ties: "split" },
    { samples: 3 },
    { every: 5 },
    { epsilon: 0.03 },
    { geometry: "scaled" },
  ].filter((options) => policy.options.safeParse(options).success);
  const rewards = [];
  for (const model of models) {
    const instance = draw({ ...model, n: 400, resources: 3, capacity: "0.2 * n" });
    if (whyModelUnsupported(policy, instance.model)) continue;
    for (const options of variants) rewards.push((await runTraced(instance, name, options)).reward);
  }
  expect(digest(rewards)).toBe(pinned);
});
