import { withHighs } from "@regretlab/lp";
import { createInstanceSampler, replicate } from "@regretlab/simulation";
import { expect, test } from "vitest";
import { estimate, zScore } from "../../simulation/test/helpers.ts";
import { modelOf, parseStudy } from "../src/index.ts";

function studyOf(model, keys = {}) {
  const file = {
    grid: { n: 20 },
    model: { consumption: 1, reward: 1, capacity: 5, ...model },
    policies: ["greedy"],
  };
  return parseStudy(JSON.stringify({ ...file, ...keys }), "s.json");
}
const samplerOf = (study, cell = 0) =>
  createInstanceSampler(modelOf(study, study.cells[cell]), study.seed);
const drawn = (instance) => instance.model.drawn.values;

test("the capacity, the orders and the sample see one instance, which each replication draws anew", () => {
  const draw = samplerOf(
    studyOf({ instance: { d: "uniform(1/3, 2/3)" }, capacity: "d * n", reward: "d" }),
  );
  const all = Array.from({ length: 2000 }, (_, at) => draw(at + 1));
  for (const { capacity, orders, sample } of all.slice(0, 20)) {
    expect(
      new Set([...orders.rewards, ...sample(1).rewards, ...sample(2).rewards].map((d) => d * 20)),
    ).toEqual(new Set(capacity));
  }
  const { variance, ...found } = estimate(all.map((one) => drawn(one).d));
  expect(Math.abs(zScore(found, { mean: 0.5 }))).toBeLessThan(4);
  // The relative variance of a uniform sample's variance is 0.8 / N.
  expect(Math.abs(108 * variance - 1)).toBeLessThan(4 * Math.sqrt(0.8 / all.length));
});

test("vectors and matrices are indexed from 1, and may build on each other", () => {
  const instance = {
    "raw[m]": "abs(normal(0, 1))",
    "theta[m]": "raw[i] / sqrt(dot(raw, raw))",
    "use[m, 4]": "10 * i + j",
  };
  const model = {
    resources: 3,
    instance,
    let: { kind: "integer(1, 4)" },
    consumption: "use[i, kind]",
    reward: "dot(a, theta)",
  };
  const one = samplerOf(studyOf(model))(1);
  const { theta, use } = drawn(one);
  expect(Math.hypot(...theta)).toBeCloseTo(1, 14);
  expect(new Set(theta).size).toBe(3);
  expect(use[2]).toEqual([31, 32, 33, 34]);
  const a = [...one.orders.consumption.subarray(0, 3)];
  expect(a).toEqual([a[0], a[0] + 10, a[0] + 20]);
  expect(one.orders.rewards[0]).toBeCloseTo(
    a[0] * theta[0] + a[1] * theta[1] + a[2] * theta[2],
    12,
  );
});

test("a seed fixes one instance for every replication, n and study seed", () => {
  const model = {
    instance: { "use[2, 3]": "uniform(0, 2)" },
    reward: "use[1, 1]",
    instanceSeed: 3,
  };
  const first = drawn(samplerOf(studyOf(model))(1));
  const other = studyOf(model, { seed: 9, grid: { n: [5, 70] } });
  expect([drawn(samplerOf(other, 0)(2)), drawn(samplerOf(other, 1)(8))]).toEqual([first, first]);
  const reseeded = studyOf({ ...model, instanceSeed: 4 });
  expect(drawn(samplerOf(reseeded)(1))).not.toEqual(first);
  expect(reseeded.cells[0].policies[0].key).not.toBe(studyOf(model).cells[0].policies[0].key);
});

test("cells of one n share their instances, and an axis that only the capacity reads is in the key", () => {
  const study = studyOf(
    { instance: { "d[m]": "uniform(0, 1)" }, capacity: "d[i] * c" },
    { grid: { n: 9, m: [1, 2], c: [1, 2] } },
  );
  const [a, b, c] = [0, 1, 2].map((cell) => samplerOf(study, cell)(5).capacity);
  expect([b[0], c[0]]).toEqual([2 * a[0], a[0]]);
  expect(new Set(study.cells.map(({ policies }) => policies[0].key)).size).toBe(4);
});

test("a policy that knows the distributions knows the instance", async () => {
  // The fluid price is top × (1 − 1/4), so the policy wants a quarter of the orders in any instance.
  const model = {
    instance: { top: "10 ^ uniform(-3, 3)" },
    capacity: "n / 4",
    reward: "uniform(0, top)",
  };
  const study = studyOf(model, { grid: { n: 100 }, policies: ["population-price"] });
  const draw = samplerOf(study);
  for (let r = 1; r <= 5; r++) {
    const { top } = drawn(draw(r));
    const wanted = [...draw(r).orders.rewards].filter((u) => u > 0.75 * top).slice(0, 25);
    const [{ reward }] = await withHighs(() =>
      replicate(() => draw(r), study.cells[0].policies, "auto"),
    );
    expect(reward / top).toBeCloseTo(wanted.reduce((sum, u) => sum + u) / top, 9);
  }
});

test("an instance that has no meaning fails its replication alone, with the cause", async () => {
  const study = studyOf({ instance: { d: "normal(0, 1)" }, capacity: "d * n" });
  const draw = samplerOf(study);
  const failures = Array.from(
    { length: 60 },
    (_, at) => replicate(() => draw(at + 1), study.cells[0].policies, "auto")[0].failure,
  );
  expect(failures.filter(Boolean)[0]).toMatch(/^capacity "d \* n": a capacity cannot be negative/);
  expect(failures.filter(Boolean).length).toBeLessThan(45);
});

test.each([1, 2, 3, 4])(
  "with the seed %i, a fault that takes bad luck does not refuse the study",
  (seed) => {
    const model = {
      instance: { d: "normal(0, 1)" },
      capacity: "d",
      reward: "log(uniform(-0.02, 1))",
    };
    expect(studyOf(model, { seed }).cells).toHaveLength(1);
  },
);

// As in the pinned tests of simulation: if this fails, stored results no longer match their keys.
test("an instance, its key and the key of a pilot keep their bits", () => {
  const model = {
    instance: { d: "uniform(0, 1)", "x[2, 2]": "normal(d, j)" },
    capacity: "d * n",
    overspend: true,
  };
  const study = studyOf(model, { policies: [{ name: "dual-descent", step: { tune: [2] } }] });
  const [{ key, pilot }] = study.cells[0].policies[0].candidates;
  expect([drawn(samplerOf(study)(1)).x[1][1], key, pilot]).toMatchInlineSnapshot(`
    [
      -1.4801163447134624,
      "8920dc36e55fe3f1398de2bc36cae7c4",
      "3a5371e864e9e43618720635200cc657",
    ]
  `);
});
