import { describe, expect, test } from "vitest";
import { createInstanceSampler } from "../src/index.ts";
import { Stream } from "../src/random/stream.ts";
import { draw, estimate, modelOf, rewardsOf, zScore } from "./helpers.ts";

const column = ({ consumption, resources }, i) =>
  [...consumption].filter((_, at) => at % resources === i - 1);

test("the generator gives xoshiro128**'s published vector", () => {
  const stream = new Stream(1, 2, 3, 4);
  expect(Array.from({ length: 10 }, () => stream.bits() >>> 0)).toEqual([
    11520, 0, 5927040, 70819200, 2031721883, 1637235492, 1287239034, 3734860849, 3729100597,
    4258142804,
  ]);
});

test.each([
  [0, 0, 0.5],
  [0, 64, 1],
  [32, 0, 0x4000000],
  [-1, -1, Number.MAX_SAFE_INTEGER],
])("words %i and %i make a uniform of 53 bits, strictly between 0 and 1", (high, low, steps) => {
  const words = [high, low];
  const stream = Object.assign(new Stream(1, 2, 3, 4), { bits: () => words.shift() });
  expect(stream.uniform() * (Number.MAX_SAFE_INTEGER + 1)).toBe(steps);
});

describe("random numbers are shared", () => {
  const model = { resources: 2, consumption: "uniform(0, 1)", reward: "uniform(0, 1)" };
  const base = draw(model);
  const uniforms = [...base.orders.rewards];

  test("whatever was drawn before", () => {
    const instances = createInstanceSampler(modelOf(model), 1);
    instances(5).sample(1);
    const again = instances(1);
    expect([again.sample(2), again.sample(1), again.orders]).toEqual([
      base.sample(2),
      base.sample(1),
      base.orders,
    ]);
  });

  test("between cells with other values and capacity", () => {
    const other = draw({ ...model, capacity: "7", reward: "uniform(0, x)", values: { x: 4 } });
    expect([...other.orders.rewards]).toEqual(uniforms.map((u) => 4 * u));
    expect(other.sample(1).rewards).toEqual(base.sample(1).rewards.map((u) => 4 * u));
    expect(other.orders.consumption).toEqual(base.orders.consumption);
  });

  test("between cells with more or fewer resources", () => {
    for (const resources of [1, 5]) {
      const { orders } = draw({ ...model, resources });
      expect(orders.rewards).toEqual(base.orders.rewards);
      expect(column(orders, 1)).toEqual(column(base.orders, 1));
    }
    expect(column(draw({ ...model, resources: 5 }).orders, 2)).toEqual(column(base.orders, 2));
  });

  test("between one consumption formula and a list of it", () => {
    const consumption = "uniform(0, 1) * normal(0, 1)";
    expect(draw({ ...model, consumption: [consumption, consumption] }).orders).toEqual(
      draw({ ...model, consumption }).orders,
    );
  });

  test("between distributions", () => {
    const expected = uniforms.map((u) => expect.closeTo(-Math.log1p(-u), 12));
    expect(rewardsOf({ reward: "exponential(1)" })).toEqual(expected);
  });

  test("whether or not a branch draws them", () => {
    const rewards = rewardsOf({ reward: "if(j % 3 == 0, uniform(0, 1), 0)" });
    expect(rewards).toEqual(uniforms.map((u, k) => ((k + 1) % 3 === 0 ? u : 0)));
  });

  test("when a cell's values remove an earlier draw", () => {
    const reward = "if(x, 0 * normal(0, 1), 0) + [uniform(0, 0), 0][2 - x] + uniform(0, 1)";
    expect(rewardsOf({ reward, values: { x: 0 } })).toEqual(
      rewardsOf({ reward, values: { x: 1 } }),
    );
  });

  test("when another let is put first", () => {
    const z = "uniform(0, 1)";
    expect(rewardsOf({ let: { y: z, z }, reward: "z" })).toEqual(
      rewardsOf({ let: { z }, reward: "z" }),
    );
  });
});

describe("random numbers are independent", () => {
  function expectUncorrelated(series) {
    const entries = Object.entries(series);
    for (const [at, [name, xs]] of entries.entries()) {
      for (const [other, ys] of entries.slice(0, at)) {
        const products = ys.slice(0, xs.length).map((y, k) => (y - 0.5) * (xs[k] - 0.5));
        const z = zScore(estimate([...products]), { mean: 0 });
        expect(Math.abs(z), `${name} and ${other}`).toBeLessThan(4);
      }
    }
  }
  const u = "uniform(0, 1)";

  test("between seeds, n, replications, paths, formulas, draws and orders", () => {
    const n = 20_000;
    const model = { n, resources: 2, consumption: u, reward: u };
    const base = draw(model);
    expectUncorrelated({
      reward: base.orders.rewards,
      "next order": base.orders.rewards.slice(1),
      "resource 1": column(base.orders, 1),
      "resource 2": column(base.orders, 2),
      "sample 1": base.sample(1).rewards,
      "sample 2": base.sample(2).rewards,
      "sample's resource 1": column(base.sample(1), 1),
      seed: draw(model, 2).orders.rewards,
      "large seed": draw(model, 0x100000001).orders.rewards,
      replication: draw(model, 1, 2).orders.rewards,
      n: rewardsOf({ n: n + 1, reward: u }),
      "second draw": rewardsOf({ n, reward: `0 * ${u} + ${u}` }),
      "let x": rewardsOf({ n, let: { x: u, y: u }, reward: "x" }),
      "let y": rewardsOf({ n, let: { x: u, y: u }, reward: "y" }),
    });
  });

  test("between the first orders of consecutive replications", () => {
    const instances = createInstanceSampler(modelOf({ n: 1, reward: u }), 1);
    const firsts = Array.from({ length: 10_000 }, (_, r) => instances(r).orders.rewards[0]);
    expectUncorrelated({ first: firsts, next: firsts.slice(1) });
    expect(Math.abs(zScore(estimate(firsts), { mean: 0.5 }))).toBeLessThan(4);
  });
});
