import { withHighs } from "@regretlab/lp";
import { expect, test } from "vitest";
import { checkReward, modelIdentity, POLICIES, regretOf, replicate } from "../src/index.ts";
import { choice, draw, instanceOf, modelOf } from "./helpers.ts";

const run = (model, ...policies) => withHighs(() => replicate(() => draw(model), policies, "auto"));
const model = {
  resources: 2,
  capacity: "9",
  consumption: "uniform(0, 1)",
  reward: "uniform(0, 1)",
};

test("a policy's result does not depend on the other policies", async () => {
  const policies = POLICIES.flatMap(({ name }) => [choice(name, { ties: "split" }), choice(name)]);
  const timeless = (result) => ({ ...result, metrics: { ...result.metrics, seconds: 0 } });
  const together = (await run(model, ...policies)).map(timeless);
  for (const [at, policy] of policies.entries()) {
    expect((await run(model, policy)).map(timeless)).toEqual([together[at]]);
  }
});

test("a fault in the orders fails every policy", async () => {
  const failure = 'reward "1 / (j - 7)" at order 7: it gives Infinity';
  const result = { offline: Number.NaN, reward: Number.NaN, metrics: {}, failure };
  const results = await run({ reward: "1 / (j - 7)" }, choice("greedy"), choice("ahdla"));
  expect(results).toEqual([result, result]);
});

test("a fault in the sample fails only the policies that use it", async () => {
  const faulty = { sample: { reward: "log(3 - j)" } };
  const failure = 'reward "log(3 - j)" at sample order 3: it gives -Infinity';
  expect(await run(faulty, choice("single-sample"), choice("greedy"))).toEqual([
    { offline: 1, reward: Number.NaN, metrics: {}, failure },
    { offline: 1, reward: 1, metrics: expect.objectContaining({ fallbacks: 0, accepted: 1 }) },
  ]);
});

test("rewards whose sum overflows fail the replication", async () => {
  const [result] = await run({ capacity: "50", reward: "1e308" }, choice("greedy"));
  expect(result).toMatchObject({ reward: Number.NaN, failure: expect.any(String) });
});

test("a price that overflows fails the replication", async () => {
  const policy = choice("dual-descent", { step: 1e300 });
  const [result] = await run({ consumption: "1e100" }, policy);
  expect(result.failure).toBe("the price of resource 1 is Infinity at order 2");
});

test("an error of the program is not recorded as a failed replication", () => {
  const broken = () => {
    throw new TypeError("broken");
  };
  expect(() => replicate(broken, [choice("greedy")], "auto")).toThrow(TypeError);
});

test("a reward may pass the optimum by rounding, and by no more", () => {
  const instance = instanceOf([1], [[5, 1]]);
  expect(() => checkReward(5 + 1e-12, 5, instance)).not.toThrow();
  expect(regretOf(5, 5 + 1e-12)).toBe(0);
  expect(() => checkReward(5 + 1e-7, 5, instance)).toThrow("above the offline optimum");
  expect(regretOf(5, Number.NaN)).toBeNaN();
});

test("a model's identity ignores spacing, spare brackets and the order of values", () => {
  const x = modelOf({ reward: "x*t^2+y", values: { x: 1, y: 2 } });
  const y = modelOf({ reward: " (x * (t ** 2.0)) + y", values: { y: 2, x: 1 } });
  expect(modelIdentity(x)).toBe(modelIdentity(y));
});

test("a model's identity changes with anything that changes its draws", () => {
  const base = { ...model, values: { x: 1 }, let: { z: "uniform(0, x)" } };
  const changes = [
    {},
    { n: 101 },
    { resources: 3 },
    { capacity: "9 + 1e-14" },
    { values: { x: 2 } },
    { let: { z: "uniform(0, 2)" } },
    { let: { w: "uniform(0, x)" } },
    { consumption: ["uniform(0, 1)", "1"] },
    { consumption: ["1", "uniform(0, 1)"] },
    { reward: "-t^2" },
    { reward: "(-t)^2" },
    { sample: { reward: "1" } },
    { sample: { reward: "2" } },
  ];
  const identities = changes.map((change) => modelIdentity(modelOf({ ...base, ...change })));
  expect(new Set(identities).size).toBe(changes.length);
});
