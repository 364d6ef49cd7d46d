// Each faster way to draw gives the bits of the plain one.
import fc from "fast-check";
import { expect, test } from "vitest";
import { DRAWS } from "../src/formula/distributions.ts";
import { createInstanceSampler } from "../src/index.ts";
import { Stream } from "../src/random/stream.ts";
import { draw, modelOf, rewardsOf } from "./helpers.ts";

const SEEDED = { seed: 1, numRuns: 200 };

test("a chunk holds a stream's next uniforms, and the stream goes on after it", () => {
  const word = fc.oneof(fc.integer(), fc.constant(0));
  const property = fc.property(word, word, word, fc.nat(40), (a, b, c, count) => {
    const [plain, fast] = [new Stream(1, a, b, c), new Stream(1, a, b, c)];
    const block = new Float64Array(3 * count);
    fast.fill(block, 1, 3, block.length);
    expect(block).toEqual(block.map((_, at) => (at % 3 === 1 ? plain.uniform() : 0)));
    expect(fast.uniform()).toBe(plain.uniform());
  });
  fc.assert(property, SEEDED);
});

test("fixed weights pick what weights that may change would, at the ends of each share too", () => {
  const { apply, fixed } = DRAWS.get("categorical");
  const weight = fc.oneof(fc.nat(3), fc.double({ min: 0, max: 1e3, noNaN: true }));
  const lists = fc.array(weight, { maxLength: 30 }).filter((list) => list.some((w) => w > 0));
  const property = fc.property(lists, (weights) => {
    const sum = (list) => list.reduce((total, w) => total + w);
    const ends = weights.map((_, k) => sum(weights.slice(0, k + 1)) / sum(weights));
    const us = [...ends, 1e-16, 0.25, 0.5].flatMap((u) => [u, u - 1e-16, u + 2e-16]);
    const inside = us.filter((u) => u > 0 && u < 1);
    expect(inside.map(fixed(weights))).toEqual(inside.map((u) => apply(u, weights)));
  });
  fc.assert(property, SEEDED);
});

test("parts that are kept in a table follow n, m and their own numbers", () => {
  for (const [n, m, x] of [
    [6, 2, 1],
    [4, 3, 1],
    [4, 3, 2],
    [4, 2, 2],
    [6, 2, 1],
  ]) {
    const consumption = "exp(x * t * i) + log(i) * uniform(1, 1)";
    const { orders } = draw({ n, resources: m, values: { x }, consumption, reward: "sin(x * t)" });
    const t = (k) => (k + 1) / n;
    expect(orders.rewards).toEqual(orders.rewards.map((_, k) => Math.sin(x * t(k))));
    expect(orders.consumption).toEqual(
      orders.consumption.map((_, at) => {
        const i = (at % m) + 1;
        return Math.exp(x * t(Math.floor(at / m)) * i) + Math.log(i);
      }),
    );
  }
});

test("a part that an if guards is not worked out where it would fail", () => {
  const reward = "if(j < 3 && bernoulli(1), exp([0, 1][j]), 0)";
  expect(rewardsOf({ n: 4, reward })).toEqual([1, Math.exp(1), 0, 0]);
});

test("previous() carries over a whole long path, and starts afresh in the next", () => {
  const model = modelOf({ n: 5000, let: { x: "previous(x, 0) + integer(1, 1)" }, reward: "x" });
  const instance = createInstanceSampler(model, 1);
  for (const replication of [1, 2]) {
    expect(instance(replication).orders.rewards.every((x, k) => x === k + 1)).toBe(true);
  }
});

test.each([{}, { arrivals: "1" }])("reused buffers hold what fresh ones would, with %j", (more) => {
  const consumption = "bernoulli(0.5)";
  const model = modelOf({ n: 8, resources: 2, consumption, reward: "normal(0, 1)", ...more });
  const [fresh, reused] = [
    createInstanceSampler(model, 1),
    createInstanceSampler(model, 1, { reusesBuffers: true }),
  ];
  const paths = (instance) => [instance.orders, instance.sample(1), instance.sample(2)];
  for (let replication = 1; replication <= 20; replication++) {
    expect(paths(reused(replication))).toEqual(paths(fresh(replication)));
  }
});
